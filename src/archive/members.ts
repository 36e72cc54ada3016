/** Reads the members of a zip, tar or tar.gz, one after the other. */
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { promisify } from "node:util";
import { createGunzip } from "node:zlib";
import crc32 from "crc-32";
import tar from "tar-stream";
import yauzl from "yauzl";
import { own } from "../model/json-schema.js";
import { quote } from "../text/wording.js";

export interface Member {
  readonly name: string;
  readonly type: "file" | "folder" | "link";
  /** Both readers fail rather than give more bytes than this. */
  readonly size: number;
  readonly content: () => AsyncIterable<Uint8Array>;
}

export async function membersOf(archive: string, nameEncoding?: string): Promise<AsyncIterable<Member>> {
  for await (const start of createReadStream(archive, { end: 1 }) as AsyncIterable<Buffer>) {
    if (start.toString("latin1") === "PK") return zipMembers(archive, nameEncoding);
    return tarMembers(archive, start[0] === 0x1f);
  }
  throw new SyntaxError("it is empty");
}

const TAR_TYPES = { file: "file", directory: "folder" } as const;

async function* tarMembers(archive: string, gzipped: boolean): AsyncGenerator<Member> {
  const extract = tar.extract();
  const unzip = gzipped ? [createGunzip()] : [];
  // A failure of any stage ends the iteration below with that error.
  pipeline([createReadStream(archive), ...unzip, extract], () => undefined);
  for await (const entry of extract) {
    const { name, type, size } = entry.header;
    yield {
      name,
      size,
      type: own(TAR_TYPES, type) ?? "link",
      content: () => entry as AsyncIterable<Uint8Array>,
    };
    entry.resume();
  }
}

/** `archive` is a path, or the bytes. */
export async function* zipMembers(archive: string | Buffer, nameEncoding?: string): AsyncGenerator<Member> {
  const options = { lazyEntries: true, autoClose: false, decodeStrings: false };
  const zip = await (typeof archive === "string"
    ? promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open)(archive, options)
    : promisify<Buffer, yauzl.Options, yauzl.ZipFile>(yauzl.fromBuffer)(archive, options));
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
      const member = entry;
      const name = zipName(entry, nameEncoding);
      const plainType = /[/\\]$/.test(name) ? "folder" : "file";
      const isLink = ((entry.externalFileAttributes >>> 16) & 0o170000) === 0o120000;
      yield {
        name,
        size: entry.uncompressedSize,
        type: isLink ? "link" : plainType,
        content: () => checked(member, name),
      };
    }
  } finally {
    if (typeof archive === "string") zip.close();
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
