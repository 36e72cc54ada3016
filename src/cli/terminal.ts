import { existsSync, readFileSync, statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { defaultPolicyFetcher } from "../client/defaults.js";
import { proxyFrom, type HttpOptions } from "../client/http.js";
import { unlessAbsent } from "../files/folder-tree.js";
import { UsageError } from "../model/errors.js";
import type { Progress } from "../model/progress.js";
import type { Clock } from "../publish/stamp.js";
import { COLOURED, PLAIN, type Paint } from "../report/text.js";
import { printable } from "../text/wording.js";

const REDRAW_MS = 100;
/** Where standard error is a log, progress is a line now and then instead. */
const LOG_MS = 5000;

/** Where a command runs, and how it speaks: results to standard output, everything else to standard error. */
export class Terminal {
  readonly env = process.env;
  readonly clock: Clock = { epoch: process.env.SOURCE_DATE_EPOCH, now: new Date() };
  /** The environment for programs that handle a package's code. */
  readonly childEnv = { ...process.env, ACCESSION_SIGNING_KEY: undefined };
  readonly http: HttpOptions = { proxy: proxyFrom(process.env) };
  readonly fetchPolicy = defaultPolicyFetcher(process.env, this.clock.now);
  readonly paint: Paint = process.stdout.isTTY && !process.env.NO_COLOR ? COLOURED : PLAIN;
  /** What the paths that a user gives start from. */
  cwd = process.cwd();
  /** The registry's root. */
  root = this.cwd;
  /** How to start this program again, for hints. */
  readonly command = relative(".", process.argv[1] ?? "") === join("dist", "cli.js") ? "node dist/cli.js" : "accession";
  #drawnAt = Date.now();
  #drawn = false;

  enter(folder: string): void {
    this.cwd = resolve(folder);
    if (statSync(this.cwd, { throwIfNoEntry: false })?.isDirectory() !== true)
      throw new UsageError(`There is no folder ${this.cwd}.`, "Give `-C` the registry's root.");
    // Authors often work from their package's folder.
    const above = /^(.+)[\\/](staging-area|StagingArea)([\\/]|$)/.exec(this.cwd)?.[1];
    this.root = above === undefined || isRegistry(this.cwd) ? this.cwd : above;
  }

  path(given: string): string {
    return resolve(this.cwd, given);
  }

  inRoot(path: string): string {
    return resolve(this.root, path);
  }

  readFile(given: string): Buffer {
    const bytes = unlessAbsent(() => readFileSync(this.path(given)));
    if (bytes === undefined) throw new UsageError(`There is no file ${this.path(given)}.`, "Check the path.");
    return bytes;
  }

  print(text: string): void {
    this.#clear();
    process.stdout.write(text);
  }

  printError(text: string): void {
    this.#clear();
    process.stderr.write(text);
  }

  readonly note = (line: string): void => this.printError(`${printable(line)}\n`);

  readonly progress: Progress = (activity, done, total) => {
    const { isTTY } = process.stderr;
    if (Date.now() - this.#drawnAt < (isTTY ? REDRAW_MS : LOG_MS)) return;
    this.printError(`${activity}: ${done} of ${total}${isTTY ? "" : "\n"}`);
    [this.#drawnAt, this.#drawn] = [Date.now(), isTTY];
  };

  #clear(): void {
    if (this.#drawn) process.stderr.write("\r\u001b[K");
    this.#drawn = false;
  }
}

export function isRegistry(folder: string): boolean {
  return ["accession.yml", "staging-area", "StagingArea"].some((name) => existsSync(join(folder, name)));
}
