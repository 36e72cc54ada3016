import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { hostname, tmpdir } from "node:os";
import { join } from "node:path";
import { onExit } from "signal-exit";
import { errorCode } from "../model/errors.js";
import { sha256 } from "../model/hash.js";

/** `.accession-<host>-<process>-<random>`. Version 1.0 wrote only the last part. */
const SCRATCH = /^\.accession-(?:([0-9a-f]{8})-(\d+)-)?[A-Za-z0-9]{6}$/;
/** We cannot tell whether a process on another machine still runs, so its folder is kept this long. */
const MAX_FOREIGN_AGE_MS = 24 * 60 * 60 * 1000;

/** Runs `work` with an empty folder, which is removed afterwards, also on Ctrl-C. */
export function inScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  return useThenRemove(mkdtempSync(join(tmpdir(), "accession-")), work);
}

/** The same inside `parent`, so that files can be renamed out of it. Folders left by killed runs are removed first. */
export function inScratchFolderWithin<T>(parent: string, work: (folder: string) => Promise<T>): Promise<T> {
  mkdirSync(parent, { recursive: true });
  const host = sha256(hostname()).slice(0, 8);
  const folder = mkdtempSync(join(parent, `.accession-${host}-${process.pid}-`));
  // A shared disk has a clock of its own.
  const now = statSync(folder).mtimeMs;
  for (const name of readdirSync(parent)) if (isAbandoned(parent, name, host, now)) remove(join(parent, name));
  return useThenRemove(folder, work);
}

async function useThenRemove<T>(folder: string, work: (folder: string) => Promise<T>): Promise<T> {
  const release = onExit(() => remove(folder));
  try {
    return await work(folder);
  } finally {
    release();
    remove(folder);
  }
}

function remove(folder: string): void {
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}

function isAbandoned(parent: string, name: string, ownHost: string, now: number): boolean {
  const [isScratch, host, pid] = SCRATCH.exec(name) ?? [];
  const stats = isScratch && statSync(join(parent, name), { throwIfNoEntry: false });
  if (!stats || !stats.isDirectory()) return false;
  if (host === undefined) return readdirSync(join(parent, name)).every((file) => /^\d+$/.test(file));
  return host === ownHost ? !isRunning(Number(pid)) : now - stats.mtimeMs > MAX_FOREIGN_AGE_MS;
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}
