/** Counts equal texts. A `Map` takes several times as long, since it hashes each new text outside compiled code, and regrows. */

export interface Tally {
  /** Each different text, in the order in which they first occur. */
  readonly values: string[];
  readonly counts: number[];
}

/** So that nobody can write a table whose values all collide. It changes no result. */
const SEED = Math.floor(Math.random() * 2 ** 31);

export function tallyOf(texts: readonly string[]): Tally {
  const values: string[] = [];
  const counts: number[] = [];
  // A slot holds a place in `values`, or -1. Their number is a power of two, and at least half stay free.
  const slots = new Int32Array(2 ** (33 - Math.clz32(texts.length))).fill(-1);
  const mask = slots.length - 1;
  for (const text of texts) {
    let slot = hashOf(text) & mask;
    let place = slots[slot] ?? -1;
    while (place >= 0 && values[place] !== text) {
      slot = (slot + 1) & mask;
      place = slots[slot] ?? -1;
    }
    if (place >= 0) {
      counts[place] = (counts[place] ?? 0) + 1;
    } else {
      slots[slot] = values.push(text) - 1;
      counts.push(1);
    }
  }
  return { values, counts };
}

function hashOf(text: string): number {
  let hash = SEED;
  for (let at = 0; at < text.length; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), 0x5bd1e995);
    hash ^= hash >>> 15;
  }
  return hash;
}
