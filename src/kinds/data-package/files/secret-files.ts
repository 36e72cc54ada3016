/** Finds secrets in files of any size. */
import { detectEncoding } from "../../../document/encoding.js";
import { lineEnds } from "../../../document/source-text.js";
import type { StagedFile } from "../../../model/release.js";
import { blocksOf, splitPath, type Content } from "../../../model/tree.js";
import {
  findPrivateKey,
  findSecret,
  findSecretSetting,
  findWebToken,
  MAX_SECRET_LENGTH,
  type Secret,
} from "../../../text/secrets.js";

/** Where programs keep one person's credentials. A `.env.example` is meant to be shared. */
const CREDENTIALS_FILE =
  /^(\.env(\.(?!example$|sample$|template$|dist$).+)?|\.(envrc|Renviron|pgpass|my\.cnf|npmrc|pypirc|git-credentials|s3cfg|boto|cdsapirc)|[._]netrc|pgpass\.conf|rclone\.conf|kaggle\.json)$/i;
const SIGNATURE_FILE = /\.jws$/i;
const BLOCK_BYTES = 1 << 20;

export interface SecretInFile {
  readonly what: string;
  readonly line: number;
}

export function isCredentialsFile(path: string): boolean {
  return CREDENTIALS_FILE.test(splitPath(path)[1]);
}

type SearchedFile = Pick<StagedFile, "path" | "content">;

/** Reading a package and the rule `secret` both ask about each file, which may be large. */
const searched = new WeakMap<SearchedFile, Promise<SecretInFile | undefined>>();

/** The first secret in a file. One that is not text is searched only for private keys. */
export function secretIn(file: SearchedFile): Promise<SecretInFile | undefined> {
  const secret = searched.get(file) ?? firstSecret(file);
  searched.set(file, secret);
  return secret;
}

function firstSecret({ path, content }: SearchedFile): Promise<SecretInFile | undefined> {
  return search(content, (text, isText) => {
    if (!isText) return findPrivateKey(text);
    const secret = findSecret(text) ?? (SIGNATURE_FILE.test(path) ? undefined : findWebToken(text));
    return secret ?? (isCredentialsFile(path) ? findSecretSetting(text) : undefined);
  });
}

export async function holdsPrivateKey(file: SearchedFile): Promise<boolean> {
  if ((await secretIn(file)) === undefined) return false;
  // That search stopped at the first secret, and a key may come after it.
  return (await search(file.content, findPrivateKey)) !== undefined;
}

async function search(
  content: Content,
  find: (text: string, isText: boolean) => Secret | undefined,
): Promise<SecretInFile | undefined> {
  let isText: boolean | undefined;
  // The end of one block is searched again with the next, so that a secret that straddles them is seen.
  let carried = "";
  let line = 1;
  for await (const block of blocksOf(content, BLOCK_BYTES)) {
    isText ??= detectEncoding(block) !== "utf-8" || !block.includes(0);
    // Without its zero bytes, UTF-16 reads as ASCII.
    const text = carried + block.toString("latin1").replaceAll("\0", "");
    const secret = find(text, isText);
    if (secret !== undefined) return { what: secret.what, line: line + lineEnds(text.slice(0, secret.offset)) };
    if (block.length < BLOCK_BYTES) break;
    carried = text.slice(-MAX_SECRET_LENGTH);
    line += lineEnds(text) - lineEnds(carried);
  }
  return undefined;
}
