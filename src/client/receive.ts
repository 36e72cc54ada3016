import {
  closeSync,
  createReadStream,
  openSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import type { Receiver } from "../http/http.js";
import { IntegrityError } from "../model/errors.js";
import { verified, type Fingerprint } from "../model/hash.js";
import type { Content } from "../model/tree.js";

export function sizeOnDisk(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.size ?? 0;
}

interface ReceiveOptions {
  /** Where the bytes come from, and what to do if they are wrong. */
  readonly origin: string;
  readonly hint: string;
  /** Told how many of the file's bytes there are. */
  readonly onBytes: (bytes: number) => void;
}

/** Completes the file at `path`, and checks its SHA-256. A wrong answer never costs the part that was there before. */
export function receiverInto(path: string, file: Fingerprint, options: ReceiveOptions): Receiver {
  return {
    from: sizeOnDisk(path),
    async consume(body, start) {
      if (start === sizeOnDisk(path)) return append(path, body, file, options);
      const afresh = `${path}.afresh`;
      rmSync(afresh, { force: true });
      try {
        await append(afresh, body, file, options);
      } finally {
        if (sizeOnDisk(afresh) > sizeOnDisk(path)) renameSync(afresh, path);
        rmSync(afresh, { force: true });
      }
    },
  };
}

/** Checks a file's SHA-256, and keeps nothing. */
export function discardingReceiver(file: Fingerprint, options: ReceiveOptions): Receiver {
  return { from: 0, consume: (body) => check(() => body, file, options) };
}

/** Adds up the progress of files that arrive side by side. */
export function byteCounter(onTotal: (bytes: number) => void): (file: string, bytes: number) => void {
  const counts = new Map<string, number>();
  let total = 0;
  return (file, bytes) => {
    total += bytes - (counts.get(file) ?? 0);
    counts.set(file, bytes);
    onTotal(total);
  };
}

async function check(content: Content, file: Fingerprint, { origin, hint, onBytes }: ReceiveOptions): Promise<void> {
  let size = 0;
  for await (const chunk of verified(content, file, origin, hint)) {
    size += chunk.length;
    onBytes(size);
  }
}

async function append(
  path: string,
  body: AsyncIterable<Uint8Array>,
  file: Fingerprint,
  options: ReceiveOptions,
): Promise<void> {
  const start = sizeOnDisk(path);
  const descriptor = openSync(path, "a");
  async function* whole(): AsyncGenerator<Uint8Array> {
    if (start > 0) yield* createReadStream(path);
    for await (const chunk of body) {
      writeFileSync(descriptor, chunk);
      yield chunk;
    }
  }
  try {
    await check(whole, file, options);
  } catch (error) {
    if (error instanceof IntegrityError) truncateSync(path, start);
    throw error;
  } finally {
    closeSync(descriptor);
  }
}
