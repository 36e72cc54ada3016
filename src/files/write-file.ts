import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { errorCode } from "../model/errors.js";
import { chunksOf, type Content, type Write } from "../model/tree.js";
import { inScratchFolderFor, inScratchFolderWithin } from "./scratch.js";

/** A file system commits flushes that wait together in one go. */
const MAX_PARALLEL_FLUSHES = 32;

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

/** As `writeContent`, and quicker for what is already in memory. */
export function writeWhole(target: string, content: string | Buffer): number {
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, content);
  return Buffer.byteLength(content);
}

/** Replaces a file in one step, so that no reader sees half of it. `scratch` must be on the same file system. */
export async function replaceFile(target: string, content: Content, scratch?: string, durable = false): Promise<void> {
  if (scratch === undefined) {
    return inScratchFolderWithin(dirname(target), (folder) => replaceFile(target, content, join(folder, "0"), durable));
  }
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

/**
 * Writes a new file or folder below `root`, whole or not at all, so that an interrupted run leaves nothing at or beside
 * `target`. False if something of that name is already there.
 */
export async function createWhole(root: string, target: string, content: Buffer | readonly Write[]): Promise<boolean> {
  if (existsSync(target)) return false;
  const files = Buffer.isBuffer(content) ? [{ path: "", content }] : content;
  return inScratchFolderFor(target, root, async (scratch) => {
    const whole = join(scratch, "new");
    for (const file of files) {
      await writeContent(join(whole, file.path), file.content);
      // Ctrl-C is noticed only between turns of the event loop.
      await setImmediate();
    }
    if (existsSync(target)) return false;
    mkdirSync(dirname(target), { recursive: true });
    renameSync(whole, target);
    return true;
  });
}

/** Returns once these files, and the names in these folders, would survive a power cut. */
export async function flush(paths: readonly string[]): Promise<void> {
  for (let at = 0; at < paths.length; at += MAX_PARALLEL_FLUSHES) {
    await Promise.all(paths.slice(at, at + MAX_PARALLEL_FLUSHES).map(flushOne));
  }
}

async function flushOne(path: string): Promise<void> {
  try {
    // Windows flushes only what is open for writing.
    const handle = await open(path, process.platform === "win32" ? "r+" : "r");
    await handle.sync().finally(() => handle.close());
  } catch (error) {
    // Windows and some network disks cannot flush a folder.
    if (!["EISDIR", "EPERM", "EINVAL", "ENOTSUP"].includes(errorCode(error) ?? "")) throw error;
  }
}
