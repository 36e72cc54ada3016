/** Finds secrets in files of any size. */
import { detectEncoding } from "../../../document/encoding.js";
import { lineEnds } from "../../../document/source-text.js";
import type { StagedFile } from "../../../model/release.js";
import { blocksOf, splitPath, type Content } from "../../../model/tree.js";
import { findPassword, isSearchedForPasswords } from "../../../text/passwords.js";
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

interface Searched {
  readonly secret?: SecretInFile;
  /** Only of a file without a secret. */
  readonly passwordLine?: number;
}

/** Reading a package and two rules all ask about each file, which may be large. */
const searched = new WeakMap<SearchedFile, Promise<Searched>>();

function searchOnce(file: SearchedFile): Promise<Searched> {
  const result = searched.get(file) ?? search(file, isSearchedForPasswords(file.path));
  searched.set(file, result);
  return result;
}

/** The first secret in a file. One that is not text is searched only for private keys. */
export async function secretIn(file: SearchedFile): Promise<SecretInFile | undefined> {
  return (await searchOnce(file)).secret;
}

/** The first line that seems to hold a password. */
export async function passwordLineIn(file: SearchedFile): Promise<number | undefined> {
  return (await searchOnce(file)).passwordLine;
}

/** The rule `password` searches a script's text itself, so this does not. */
export async function secretInScript(path: string, text: string): Promise<SecretInFile | undefined> {
  return (await search({ path, content: Buffer.from(text) }, false)).secret;
}

async function search({ path, content }: SearchedFile, seeksPassword: boolean): Promise<Searched> {
  let passwordLine: number | undefined;
  for await (const { text, isText, lineOf } of textBlocks(content)) {
    const secret = isText ? secretInText(text, path) : findPrivateKey(text);
    if (secret !== undefined) return { secret: { what: secret.what, line: lineOf(secret) } };
    if (passwordLine !== undefined || !isText || !seeksPassword) continue;
    const password = findPassword(text, path);
    passwordLine = password && lineOf(password);
  }
  return { passwordLine };
}

function secretInText(text: string, path: string): Secret | undefined {
  const secret = findSecret(text) ?? (SIGNATURE_FILE.test(path) ? undefined : findWebToken(text));
  return secret ?? (isCredentialsFile(path) ? findSecretSetting(text) : undefined);
}

export async function holdsPrivateKey(file: SearchedFile): Promise<boolean> {
  if ((await secretIn(file)) === undefined) return false;
  // That search stopped at the first secret, and a key may come after it.
  for await (const { text } of textBlocks(file.content)) if (findPrivateKey(text) !== undefined) return true;
  return false;
}

interface TextBlock {
  readonly text: string;
  readonly isText: boolean;
  /** Valid until the next block is read. */
  readonly lineOf: (secret: Secret) => number;
}

async function* textBlocks(content: Content): AsyncGenerator<TextBlock> {
  let isText: boolean | undefined;
  // The end of one block is searched again with the next, so that a secret that straddles them is seen.
  let carried = "";
  let line = 1;
  for await (const block of blocksOf(content, BLOCK_BYTES)) {
    isText ??= detectEncoding(block) !== "utf-8" || !block.includes(0);
    // Without its zero bytes, UTF-16 reads as ASCII.
    const text = carried + block.toString("latin1").replaceAll("\0", "");
    yield { text, isText, lineOf: ({ offset }) => line + lineEnds(text.slice(0, offset)) };
    if (block.length < BLOCK_BYTES) break;
    carried = text.slice(-MAX_SECRET_LENGTH);
    line += lineEnds(text) - lineEnds(carried);
  }
}
