import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { errorCode } from "../model/errors.js";
import type { Write } from "../model/tree.js";
import { writeContent } from "./write-file.js";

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
