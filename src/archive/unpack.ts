/** Unpacks an archive that nobody has vouched for. */
import { createReadStream } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream";
import { promisify } from "node:util";
import { createGunzip } from "node:zlib";
import crc32 from "crc-32";
import tar from "tar-stream";
import yauzl from "yauzl";
import { writeContent } from "../files/write-file.js";
import { errorMessage } from "../model/errors.js";
import { Refusal } from "../model/finding.js";
import { LIMITS } from "../model/limits.js";
import { isSystemFile } from "../model/name.js";
import { pathFault, spellingClash } from "../model/portable-path.js";
import { byteSize, count, quote } from "../text/wording.js";

interface Member {
  readonly name: string;
  readonly type: "file" | "folder" | "link";
  /** Both readers fail rather than give more bytes than this. */
  readonly size: number;
  readonly content: () => AsyncIterable<Uint8Array>;
}

/** Writes an archive's files below `target`, or throws a `Refusal`. `label` names it in findings. */
export async function unpack(archive: string, label: string, target: string, nameEncoding?: string): Promise<void> {
  const refusal = (rule: "limit" | "unsafe-file" | "syntax", message: string, hint: string): Refusal =>
    new Refusal(rule, { file: label }, message, hint);
  const spellings = new Map<string, string>();
  const seen = new Set<string>();
  let [members, total] = [0, 0];
  try {
    for await (const { name, type, size, content } of await membersOf(archive, nameEncoding)) {
      const path = name.replaceAll("\\", "/").replace(/^(\.\/)+|\/$/g, "");
      // Folders and system files count too, or an archive of nothing else could keep this busy for hours.
      if (++members > LIMITS.packageFiles * 4 || (total += size) > LIMITS.packageBytes || size > LIMITS.dataFileBytes) {
        const limits = `${byteSize(LIMITS.dataFileBytes)} a file, and ${count(LIMITS.packageFiles, "file")} or ${byteSize(LIMITS.packageBytes)} a package`;
        throw refusal(
          "limit",
          `At ${quote(path)} the archive unpacks past the limits of ${limits}.`,
          "Split it into smaller packages.",
        );
      }
      if (type === "folder" || path.split("/").some((part) => isSystemFile(part) || part === ".git")) continue;
      if (path.includes("\ufffd")) {
        throw refusal(
          "unsafe-file",
          `The name ${quote(path)} is in a legacy encoding, and the archive does not say which.`,
          "For a zip, give it as in `--name-encoding shift_jis` or `cp437`. Otherwise unpack it yourself, and add the folder.",
        );
      }
      const fault =
        type === "link"
          ? "it is a symbolic link, a hard link or a device"
          : seen.has(path)
            ? "it is in the archive twice"
            : pathFault(path);
      const [message] =
        fault === undefined ? (spellingClash(path, spellings) ?? []) : [`${quote(name)} cannot be unpacked: ${fault}.`];
      if (message !== undefined)
        throw refusal("unsafe-file", message, "Make the archive again without it, or with another name for it.");
      seen.add(path);
      await writeContent(join(target, path), content);
    }
  } catch (error) {
    if (error instanceof Refusal || (error instanceof Error && "syscall" in error)) throw error;
    throw refusal(
      "syntax",
      `This is not a whole, unencrypted zip or tar.gz archive: ${errorMessage(error)}.`,
      "Download or make it again.",
    );
  }
}

async function membersOf(archive: string, nameEncoding?: string): Promise<AsyncIterable<Member>> {
  for await (const start of createReadStream(archive, { end: 1 }) as AsyncIterable<Buffer>) {
    if (start.toString("latin1") === "PK") return zipMembers(archive, nameEncoding);
    return tarMembers(archive, start[0] === 0x1f);
  }
  throw new SyntaxError("it is empty");
}

async function* tarMembers(archive: string, gzipped: boolean): AsyncGenerator<Member> {
  const extract = tar.extract();
  // A failure of any stage ends the iteration below with that error.
  pipeline([createReadStream(archive), ...(gzipped ? [createGunzip()] : []), extract], () => undefined);
  for await (const entry of extract) {
    const { name, type, size } = entry.header;
    yield {
      name,
      size,
      type: type === "file" ? type : type === "directory" ? "folder" : "link",
      content: () => entry as AsyncIterable<Uint8Array>,
    };
    entry.resume();
  }
}

async function* zipMembers(archive: string, nameEncoding?: string): AsyncGenerator<Member> {
  const zip = await promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open)(archive, {
    lazyEntries: true,
    autoClose: false,
    decodeStrings: false,
  });
  const next = (): Promise<yauzl.Entry | undefined> =>
    new Promise((resolve, reject) => {
      for (const event of ["entry", "end", "error"]) zip.removeAllListeners(event);
      zip.on("entry", resolve).on("end", resolve).on("error", reject).readEntry();
    });
  async function* checked(entry: yauzl.Entry, name: string): AsyncGenerator<Uint8Array> {
    let sum = 0;
    for await (const chunk of await promisify<yauzl.Entry, AsyncIterable<Buffer>>(zip.openReadStream.bind(zip))(
      entry,
    )) {
      sum = crc32.buf(chunk, sum);
      yield chunk;
    }
    if (sum >>> 0 !== entry.crc32) throw new SyntaxError(`${quote(name)} fails its checksum`);
  }
  try {
    for (let entry; (entry = await next()) !== undefined;) {
      const [member, name] = [entry, zipName(entry, nameEncoding)];
      const isLink = ((entry.externalFileAttributes >>> 16) & 0o170000) === 0o120000;
      yield {
        name,
        size: entry.uncompressedSize,
        type: isLink ? "link" : /[/\\]$/.test(name) ? "folder" : "file",
        content: () => checked(member, name),
      };
    }
  } finally {
    zip.close();
  }
}

const UTF8_FLAG = 0x800;
const UNICODE_PATH_FIELD = 0x7075;

/** A zip that does not mark its names is taken as UTF-8, as macOS writes it, unless `encoding` says otherwise. */
function zipName(
  { generalPurposeBitFlag: flags, fileNameRaw: raw, extraFields }: yauzl.Entry,
  encoding = "utf-8",
): string {
  const marked = (flags & UTF8_FLAG) !== 0 || extraFields.some(({ id }) => id === UNICODE_PATH_FIELD);
  return marked || encoding === "cp437"
    ? yauzl.getFileNameLowLevel(flags, raw, extraFields, true)
    : new TextDecoder(encoding).decode(raw);
}
