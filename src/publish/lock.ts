import { lstatSync, mkdirSync, readdirSync, rmdirSync, rmSync, statSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { unlessAbsent } from "../files/folder-tree.js";
import { isRunning } from "../files/scratch.js";
import { errorCode, OutsideError, UsageError } from "../model/errors.js";

const LOCK_FOLDER = ".accession-lock";

/** A claim that has not been modified for this long is stale, even if its process id is in use or on another machine. */
const STALE_AFTER_MS = 10 * 60_000;
const MAX_ATTEMPTS = 15_000;
/** Anything else in the lock's folder is not ours to delete. */
const CLAIM = /^(\d+)(?:@(.*))?$/;

/** Renews a claim every second. It changes the folder rather than setting its time, since a shared disk has its own clock. */
const RENEWAL = `
const { rmSync, writeFileSync } = require("node:fs");
const { workerData: file } = require("node:worker_threads");
setInterval(() => {
  try {
    writeFileSync(file, "");
    rmSync(file);
  } catch {}
}, 1000);`;

export interface Lock {
  /** A folder for temporary files, deleted when the lock is released. */
  readonly scratch: string;
  /** Whether an earlier holder died, and may have left work half done. */
  readonly inherited: boolean;
}

/**
 * Runs `work` while no other process holds the registry's lock. Each contender makes a folder `<pid>@<host>` and then
 * looks for other live ones; whoever sees one removes its own and retries. Nobody removes a claim to get in, so two can never both
 * take over from a process that was killed.
 */
export async function withLock<T>(root: string, work: (lock: Lock) => Promise<T>): Promise<T> {
  const folder = join(root, LOCK_FOLDER);
  const own = `${process.pid}@${hostname()}`;
  const scratch = join(folder, own);
  if (lstatSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new UsageError(`${folder} is a file or a link; expected a folder.`, "Move it out of the way.");
  }
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const reused = unlessAbsent(() => statSync(scratch)) !== undefined;
    // The parent can vanish under this when another holder leaves.
    const since = unlessAbsent(() => {
      mkdirSync(scratch, { recursive: true });
      return statSync(scratch).mtimeMs;
    });
    const others = since === undefined ? [] : readdirSync(folder).filter((claim) => claim !== own && CLAIM.test(claim));
    try {
      if (since !== undefined && !others.some((claim) => isLive(folder, claim, since))) {
        const result = await whileRenewing(scratch, () => work({ scratch, inherited: reused || others.length > 0 }));
        for (const claim of others) {
          if (!isLive(folder, claim, since)) rmSync(join(folder, claim), { recursive: true, force: true });
        }
        return result;
      }
    } finally {
      rmSync(scratch, { recursive: true, force: true });
      removeIfEmpty(folder);
    }
    await sleep(10 + Math.random() * 80);
  }
  throw new OutsideError(
    `Another publish has held ${folder} for more than ten minutes.`,
    "Wait for it to end, then run again.",
  );
}

/** A thread of its own does the renewing, so that it goes on while this one is blocked. */
async function whileRenewing<T>(claim: string, work: () => Promise<T>): Promise<T> {
  const renewal = new Worker(RENEWAL, { eval: true, execArgv: [], workerData: join(claim, "alive") });
  // Where no thread can start, the claim still holds until it is stale.
  renewal.on("error", () => undefined);
  try {
    return await work();
  } finally {
    await renewal.terminate();
  }
}

function isLive(folder: string, claim: string, now: number): boolean {
  const modified = unlessAbsent(() => statSync(join(folder, claim)).mtimeMs);
  const [, pid, host] = CLAIM.exec(claim) ?? [];
  if (modified === undefined || host === undefined || now - modified > STALE_AFTER_MS) return false;
  return host !== hostname() || isRunning(Number(pid));
}

export function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch (error) {
    if (!["ENOTEMPTY", "EEXIST", "ENOENT", "EBUSY", "EPERM"].includes(errorCode(error) ?? "")) throw error;
  }
}
