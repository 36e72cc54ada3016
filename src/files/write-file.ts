import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { errorCode } from "../model/errors.js";
import { chunksOf, type Content, type Write } from "../model/tree.js";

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

/** Writes a new file. False if something of that name is already there, which is never overwritten. */
export function createFile(path: string, content: string | Uint8Array, mode?: number): boolean {
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(path, content, { flag: "wx", mode });
    return true;
  } catch (error) {
    if (errorCode(error) === "EEXIST") return false;
    throw error;
  }
}

/** Writes a new folder, whole or not at all. False if something of that name is already there. */
export async function createFolder(path: string, files: readonly Write[]): Promise<boolean> {
  if (existsSync(path)) return false;
  const scratch = `${path}.${process.pid}.part`;
  try {
    for (const file of files) await writeContent(join(scratch, file.path), file.content);
    renameSync(scratch, path);
    return true;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
