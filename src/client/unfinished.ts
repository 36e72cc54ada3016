import { mkdirSync, mkdtempSync, readdirSync, renameSync, rmdirSync, rmSync, statSync, utimesSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { isRunning } from "../files/scratch.js";
import { errorCode } from "../model/errors.js";
import { sha256 } from "../model/hash.js";
import { sizeOnDisk } from "./receive.js";

/** `<host>-<process>-<random>`, and `.ended` once that run has let go of it. */
const RUN = /^([0-9a-f]{8})-(\d+)-[A-Za-z0-9]{6}(\.ended)?$/;
const FILE = /^[0-9a-f]{64}(\.afresh)?$/;
const HEARTBEAT_MS = 60_000;
/** A run on another machine that has not touched its folder for this long is dead. */
const MAX_SILENCE_MS = 5 * HEARTBEAT_MS;

/**
 * The whole and partial files of a release that is not installed yet, each named by its SHA-256. Every run writes in a
 * folder of its own, and takes over the files of dead runs by renaming them, so no two runs ever write to one file.
 */
export class UnfinishedDownload {
  constructor(private readonly folder: string) {}

  get size(): number {
    const paths = this.#runs().flatMap((run) => filesIn(run).map((name) => join(run, name)));
    return paths.reduce((sum, path) => sum + sizeOnDisk(path), 0);
  }

  /**
   * Gives `work` a folder with what earlier runs left. What `work` leaves there is kept for the next.
   * Nothing if no folder can be made, as in a read-only cache.
   */
  async resume<T>(work: (folder: string) => Promise<T>): Promise<T | undefined> {
    const host = sha256(hostname()).slice(0, 8);
    const own = ifPossible(() => {
      mkdirSync(this.folder, { recursive: true });
      return mkdtempSync(join(this.folder, `${host}-${process.pid}-`));
    });
    if (own === undefined) return undefined;
    // A shared disk has a clock of its own.
    const now = statSync(own).mtimeMs;
    const started = performance.now();
    const touch = (): void => {
      const seconds = (now + performance.now() - started) / 1000;
      ifPossible(() => utimesSync(own, seconds, seconds));
    };
    const heartbeat = setInterval(touch, HEARTBEAT_MS);
    try {
      for (const name of namesIn(this.folder)) {
        if (isDead(this.folder, name, host, now)) takeOver(join(this.folder, name), own);
      }
      return await work(own);
    } finally {
      clearInterval(heartbeat);
      for (const name of filesIn(own)) if (sizeOnDisk(join(own, name)) === 0) rmSync(join(own, name), { force: true });
      ifPossible(() => (filesIn(own).length === 0 ? rmdirSync(own) : renameSync(own, `${own}.ended`)));
      ifPossible(() => rmdirSync(this.folder));
    }
  }

  /** Deletes only what has the names that `resume` gives. */
  remove(): void {
    for (const run of this.#runs()) removeRun(run);
    ifPossible(() => rmdirSync(this.folder));
  }

  #runs(): string[] {
    return namesIn(this.folder)
      .filter((name) => RUN.test(name))
      .map((name) => join(this.folder, name));
  }
}

function isDead(folder: string, name: string, ownHost: string, now: number): boolean {
  const [isRun, host, pid, ended] = RUN.exec(name) ?? [];
  const stats = isRun && statSync(join(folder, name), { throwIfNoEntry: false });
  if (!stats) return false;
  if (ended !== undefined) return true;
  return host === ownHost ? !isRunning(Number(pid)) : now - stats.mtimeMs > MAX_SILENCE_MS;
}

function takeOver(run: string, own: string): void {
  for (const name of filesIn(run)) {
    const isLonger = sizeOnDisk(join(run, name)) > sizeOnDisk(join(own, name));
    if (isLonger && !name.endsWith(".afresh")) ifPossible(() => renameSync(join(run, name), join(own, name)));
  }
  removeRun(run);
}

function removeRun(run: string): void {
  for (const name of filesIn(run)) ifPossible(() => rmSync(join(run, name)));
  ifPossible(() => rmdirSync(run));
}

function namesIn(folder: string): string[] {
  return ifPossible(() => readdirSync(folder)) ?? [];
}

function filesIn(run: string): string[] {
  return namesIn(run).filter((name) => FILE.test(name));
}

/** Nothing if the system refuses: another run was first, a folder is still in use, or the cache is not ours to write. */
function ifPossible<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    return undefined;
  }
}
