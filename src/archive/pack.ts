/**
 * Archives whose bytes depend only on the files' paths and contents. fflate does the compressing because the output of
 * Node's own zlib differs between versions and processors.
 */
import { pipeline } from "node:stream/promises";
import { Gzip, Zip, ZipDeflate, zipSync } from "fflate";
import tar from "tar-stream";
import type { StagedFile } from "../model/release.js";
import { blocksOf, bytesOf, chunksOf } from "../model/tree.js";

/** The compressor's output depends on how its input is cut, so that is made the same every time. */
const BLOCK_BYTES = 1 << 20;
const NOTHING = new Uint8Array(0);
/** A zip's times are local, so local midnight gives the same bytes in every time zone. */
const MEMBER = { mtime: new Date(1980, 0, 2), os: 3, attrs: 0o100644 * 0x10000 };

export async function* zipOf(files: readonly StagedFile[]): AsyncGenerator<Uint8Array> {
  const output: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    output.push(chunk);
  });
  for (const { path, content } of files) {
    const member = Object.assign(new ZipDeflate(path), MEMBER);
    zip.add(member);
    for await (const block of blocksOf(content, BLOCK_BYTES)) {
      member.push(block);
      yield* output.splice(0);
    }
    member.push(NOTHING, true);
  }
  zip.end();
  yield* output;
}

/** Made in memory, so that each checksum stands before its file. RefPack's tool cannot read one that follows it. */
export async function* unstreamedZipOf(files: readonly StagedFile[]): AsyncGenerator<Uint8Array> {
  const members = new Map<string, Buffer>();
  for (const { path, content } of files) members.set(path, await bytesOf(content));
  yield zipSync(Object.fromEntries(members), MEMBER);
}

export async function* tarGzOf(files: readonly StagedFile[]): AsyncGenerator<Uint8Array> {
  const archive = tar.pack();
  const fill = async (): Promise<void> => {
    for (const { path, size, content } of files) {
      await pipeline(chunksOf(content), archive.entry({ name: path, size, mode: 0o644, mtime: new Date(0) }));
    }
    archive.finalize();
  };
  fill().catch((error: unknown) => archive.destroy(error instanceof Error ? error : new Error(String(error))));
  const output: Uint8Array[] = [];
  const gzip = new Gzip({ mtime: 0 }, (chunk) => output.push(chunk));
  for await (const block of blocksOf(() => archive as AsyncIterable<Uint8Array>, BLOCK_BYTES)) {
    gzip.push(block);
    yield* output.splice(0);
  }
  gzip.push(NOTHING, true);
  yield* output;
}
