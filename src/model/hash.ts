import { createHash } from "node:crypto";
import { IntegrityError } from "./errors.js";
import { chunksOf, type Content } from "./tree.js";

export interface Fingerprint {
  readonly size: number;
  readonly sha256: string;
}

export function sha256(bytes: Uint8Array | string): string {
  return createHash("sha256").update(bytes).digest("hex");
}

/** AVPR's `ContentHash`. */
export function contentHash(bytes: Uint8Array): string {
  return createHash("md5").update(bytes).digest("hex").toUpperCase();
}

export async function digest(content: Content, algorithm = "sha256"): Promise<string> {
  const hash = createHash(algorithm);
  for await (const chunk of chunksOf(content)) hash.update(chunk);
  return hash.digest("hex");
}

/** Passes bytes through, and throws once they are known not to be the expected ones. Never yields more than their size. */
export async function* verified(
  content: Content,
  expected: Fingerprint,
  origin: string,
  hint: string,
): AsyncGenerator<Uint8Array> {
  const hash = createHash("sha256");
  let size = 0;
  for await (const chunk of chunksOf(content)) {
    size += chunk.length;
    if (size > expected.size) {
      throw new IntegrityError(
        `${origin} is larger than the ${expected.size} bytes that its SHA-256 was taken of.`,
        hint,
      );
    }
    hash.update(chunk);
    yield chunk;
  }
  const actual = hash.digest("hex");
  if (actual !== expected.sha256 || size !== expected.size) {
    throw new IntegrityError(`${origin} has the SHA-256 ${actual}, but ${expected.sha256} was expected.`, hint);
  }
}
