import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { Socket } from "node:net";
import { OutsideError } from "../model/errors.js";
import { exitOf, type Git } from "./process.js";

export interface GitObject {
  readonly size: number;
  /** Empty if the reader was made for sizes only. */
  readonly bytes: Buffer;
}

/** One long-lived `git cat-file` that answers any number of requests. While idle it does not keep Node running. */
export class ObjectReader {
  #child: ChildProcessWithoutNullStreams | undefined;
  readonly #waiting: { resolve: (object: GitObject) => void; reject: (error: unknown) => void }[] = [];
  #chunks: Buffer[] = [];
  #buffered = 0;
  /** How many bytes the first waiting answer is known to take. */
  #needed = 0;

  constructor(
    private readonly git: Git,
    private readonly wants: "contents" | "sizes",
  ) {}

  get(id: string): Promise<GitObject> {
    const child = (this.#child ??= this.#start());
    return new Promise((resolve, reject) => {
      if (this.#waiting.push({ resolve, reject }) === 1) setReferenced(child, "ref");
      // Requests that are made together go in one write.
      if (child.stdin.writableCorked === 0) {
        child.stdin.cork();
        process.nextTick(() => child.stdin.uncork());
      }
      child.stdin.write(`${id}\n`);
    });
  }

  #start(): ChildProcessWithoutNullStreams {
    const child = this.git.start(["cat-file", this.wants === "contents" ? "--batch" : "--batch-check"]);
    const fail = (error: unknown): void => {
      this.#child = undefined;
      for (const { reject } of this.#waiting.splice(0)) reject(error);
    };
    exitOf(child).then(() => fail(unreadable("git cat-file ended early")), fail);
    // A broken pipe shows as that exit.
    child.stdin.on("error", () => undefined);
    child.stderr.resume();
    child.stdout.on("data", (chunk: Buffer) => {
      this.#chunks.push(chunk);
      this.#buffered += chunk.length;
      if (this.#buffered >= this.#needed) this.#deliver();
      if (this.#waiting.length === 0) setReferenced(child, "unref");
    });
    return child;
  }

  /** An answer is `<id> <type> <size>\n`, followed for contents by the bytes and `\n`; or it is `<id> missing\n`. */
  #deliver(): void {
    let buffer = Buffer.concat(this.#chunks);
    for (let start; (start = buffer.indexOf("\n") + 1) > 0;) {
      const header = buffer.toString("utf8", 0, start - 1);
      const size = Number(header.split(" ")[2]);
      const hasBody = this.wants === "contents" && !Number.isNaN(size);
      this.#needed = start + (hasBody ? size + 1 : 0);
      if (buffer.length < this.#needed) break;
      const request = this.#waiting.shift();
      if (Number.isNaN(size)) request?.reject(unreadable(header));
      else request?.resolve({ size, bytes: buffer.subarray(start, hasBody ? start + size : start) });
      buffer = buffer.subarray(this.#needed);
      this.#needed = 0;
    }
    this.#chunks = [buffer];
    this.#buffered = buffer.length;
  }
}

function setReferenced(child: ChildProcessWithoutNullStreams, how: "ref" | "unref"): void {
  child[how]();
  for (const pipe of [child.stdin, child.stdout, child.stderr]) if (pipe instanceof Socket) pipe[how]();
}

export function unreadable(reason: string): OutsideError {
  return new OutsideError(
    `An object could not be read from git: ${reason}.`,
    "Use a checkout without `filter` or `sparse-checkout`, or clone the repository again.",
  );
}
