import { mkdirSync, readdirSync, rmdirSync, rmSync, statSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { unlessAbsent } from "../files/folder-tree.js";
import { isRunning } from "../files/scratch.js";
import { errorCode, OutsideError } from "../model/errors.js";

const LOCK_FOLDER = ".accession-lock";

/** A claim that has not been modified for this long is stale, even if its process id is in use or on another machine. */
const STALE_AFTER_MS = 10 * 60_000;
const MAX_ATTEMPTS = 15_000;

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
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const reused = unlessAbsent(() => statSync(scratch)) !== undefined;
    // The parent can vanish under this when another holder leaves.
    const since = unlessAbsent(() => {
      mkdirSync(scratch, { recursive: true });
      return statSync(scratch).mtimeMs;
    });
    const others = since === undefined ? [] : readdirSync(folder).filter((claim) => claim !== own);
    try {
      if (since !== undefined && !others.some((claim) => isLive(folder, claim, since))) {
        const result = await work({ scratch, inherited: reused || others.length > 0 });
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

function isLive(folder: string, claim: string, now: number): boolean {
  const modified = unlessAbsent(() => statSync(join(folder, claim)).mtimeMs);
  const [, pid, host] = /^(\d+)@(.*)$/.exec(claim) ?? [];
  if (modified === undefined || pid === undefined || now - modified > STALE_AFTER_MS) return false;
  return host !== hostname() || isRunning(Number(pid));
}

export function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch (error) {
    if (!["ENOTEMPTY", "EEXIST", "ENOENT", "EBUSY", "EPERM"].includes(errorCode(error) ?? "")) throw error;
  }
}
