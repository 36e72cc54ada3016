import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { chunksOf, type Content } from "../model/tree.js";

/** Writes a file and the folders above it, and returns its size. With `durable`, the bytes are on disk when this returns. */
export async function writeContent(target: string, content: Content, durable = false): Promise<number> {
  mkdirSync(dirname(target), { recursive: true });
  const descriptor = openSync(target, "w");
  try {
    let size = 0;
    for await (const chunk of chunksOf(content)) {
      writeFileSync(descriptor, chunk);
      size += chunk.length;
    }
    if (durable) fsyncSync(descriptor);
    return size;
  } finally {
    closeSync(descriptor);
  }
}

/** Replaces a file in one step, so that no reader sees half of it. `scratch` must be on the same file system. */
export async function replaceFile(
  target: string,
  content: Content,
  scratch = `${target}.${process.pid}.part`,
  durable = false,
): Promise<void> {
  try {
    await writeContent(scratch, content, durable);
    mkdirSync(dirname(target), { recursive: true });
    renameSync(scratch, target);
  } catch (error) {
    rmSync(scratch, { force: true });
    throw error;
  }
}
