import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { errorCode } from "../model/errors.js";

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
