import { join, relative, resolve } from "node:path";
import { isFolder } from "../files/given-file.js";
import type { Progress } from "../model/environment.js";
import { UsageError } from "../model/errors.js";
import { findRoot, type Context } from "../operations/shared/context.js";
import { COLOURED, PLAIN, type Paint } from "../report/text.js";
import { byteSize, printable } from "../text/wording.js";

const REDRAW_MS = 100;
/** Where standard error is a log, progress is a line now and then instead. */
const LOG_MS = 5000;

/** Where a command runs, and its output: results go to standard output, everything else to standard error. */
export class Terminal implements Context {
  readonly env = { ...process.env, ACCESSION_SIGNING_KEY: undefined, ACCESSION_TOKEN: undefined };
  readonly registryToken = process.env.ACCESSION_TOKEN;
  readonly clock = { epoch: process.env.SOURCE_DATE_EPOCH, now: new Date() };
  readonly paint: Paint = process.stdout.isTTY && !process.env.NO_COLOR ? COLOURED : PLAIN;
  /** How to start this program again, for hints. */
  readonly command = relative(".", process.argv[1] ?? "") === join("dist", "cli.js") ? "node dist/cli.js" : "accession";
  cwd = process.cwd();
  root = this.cwd;
  /** Set by a command whose result is a failure, such as a check with errors. */
  failed = false;
  #progressAt = Date.now();
  #progressShown = false;

  enter(folder: string): void {
    this.cwd = resolve(folder);
    if (!isFolder(this.cwd)) throw new UsageError(`There is no folder ${this.cwd}.`, "Give `-C` the registry's root.");
    this.root = findRoot(this.cwd);
  }

  print(text: string): void {
    this.#clearProgress();
    process.stdout.write(text);
  }

  readonly printError = (text: string): void => {
    this.#clearProgress();
    process.stderr.write(text);
  };

  readonly note = (line: string): void => this.printError(`${printable(line)}\n`);
  readonly warn = (line: string): void => this.note(`warning: ${line}`);

  readonly progress: Progress = (activity, done, total, unit) => {
    const { isTTY } = process.stderr;
    if (Date.now() - this.#progressAt < (isTTY ? REDRAW_MS : LOG_MS)) return;
    const amount = unit === undefined ? String : byteSize;
    this.printError(`${activity}: ${amount(done)} of ${amount(total)}${isTTY ? "" : "\n"}`);
    this.#progressAt = Date.now();
    this.#progressShown = isTTY;
  };

  #clearProgress(): void {
    if (this.#progressShown) process.stderr.write("\r\u001b[K");
    this.#progressShown = false;
  }
}
