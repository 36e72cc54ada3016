/**
 * The Parquet library trusts the counts and lengths in a file, so a few bytes can make it fill the memory or never
 * end. Each function here walks one encoding first, and throws unless the cost of decoding it is proportional to its size.
 */
import { readVarInt } from "hyparquet/src/thrift.js";

export interface Reader {
  readonly view: DataView;
  offset: number;
}

const MAX_DEPTH = 20;
/** The cost of a nested schema grows with the square of its length, as does that of a decimal in the statistics. */
const MAX_LIST_ITEMS = 5000;
const MAX_STATISTIC_BYTES = 16_000;
/** Where a column's least and greatest values lie in the footer. */
const STATISTIC_DEPTH = 7;
/** Writers pad the last run of a page. */
const RUN_PADDING = 1024;
const THRIFT = { byte: 3, i16: 4, i64: 6, double: 7, binary: 8, list: 9, struct: 12 };

export function readerOf({ buffer, byteOffset, byteLength }: Uint8Array): Reader {
  return { view: new DataView(buffer, byteOffset, byteLength), offset: 0 };
}

class DamagedError extends Error {}

export function requireThat(condition: boolean): asserts condition {
  if (!condition) throw new DamagedError("The Parquet file is damaged, or too large to read.");
}

/** A limit was exceeded. The file may be valid. */
export class TooLargeError extends Error {}

export function requireAtMost(amount: number, limit: number): void {
  if (amount > limit) throw new TooLargeError("The Parquet file is too large to read.");
}

/** Runs a call of the library's. It has no error type of its own: on a damaged file it can throw anything. */
export function decoded<T>(call: () => T): T {
  try {
    return call();
  } catch (cause) {
    throw new DamagedError("The Parquet file cannot be decoded.", { cause });
  }
}

/** Whether the file is at fault, rather than our code. A `RangeError` comes from reading past the end of its bytes. */
export function isFileFault(error: unknown): boolean {
  return error instanceof DamagedError || error instanceof TooLargeError || error instanceof RangeError;
}

const nextByte = (reader: Reader): number => reader.view.getUint8(reader.offset++);

function skip(reader: Reader, length: number): void {
  requireThat(length >= 0 && reader.offset + length <= reader.view.byteLength);
  reader.offset += length;
}

/** The footer and each page's header are Thrift structs. Every list must have the items that it claims. */
export function checkThrift(reader: Reader, type = THRIFT.struct, depth = 0): void {
  requireThat(depth < MAX_DEPTH);
  if (type <= THRIFT.byte) skip(reader, 1);
  else if (type <= THRIFT.i64) readVarInt(reader);
  else if (type === THRIFT.double) skip(reader, 8);
  else if (type === THRIFT.binary) {
    const length = readVarInt(reader);
    skip(reader, length);
    if (depth >= STATISTIC_DEPTH) requireAtMost(length, MAX_STATISTIC_BYTES);
  } else if (type === THRIFT.list) {
    const head = nextByte(reader);
    const size = head >> 4 === 15 ? readVarInt(reader) : head >> 4;
    requireThat(size <= reader.view.byteLength - reader.offset);
    requireAtMost(size, MAX_LIST_ITEMS);
    for (let item = 0; item < size; item++) checkThrift(reader, head & 15, depth + 1);
  } else {
    requireThat(type === THRIFT.struct);
    for (let head = nextByte(reader); (head & 15) !== 0; head = nextByte(reader)) {
      if (head >> 4 === 0) readVarInt(reader);
      // A boolean is encoded in the field's type, and has no bytes of its own.
      if ((head & 15) >= THRIFT.byte) checkThrift(reader, head & 15, depth + 1);
    }
  }
}

/** No run may be longer than the page. Returns how many of the `count` values are 0, given a `width` of one bit. */
export function checkRuns(reader: Reader, width: number, count: number): number {
  requireThat(width <= 32);
  let zeros = 0;
  for (let left = count; left > 0;) {
    const head = readVarInt(reader);
    const isPacked = (head & 1) === 1;
    const length = (head >>> 1) * (isPacked ? 8 : 1);
    requireThat(length > 0 && length <= left + RUN_PADDING);
    const start = reader.offset;
    // Even at a width of 0, the library takes a byte for a packed run.
    reader.offset += isPacked ? Math.max((length / 8) * width, 1) : Math.ceil(width / 8);
    for (let at = 0; width === 1 && at < Math.min(length, left); at++) {
      const bits = isPacked ? reader.view.getUint8(start + (at >> 3)) >> (at & 7) : reader.view.getUint8(start);
      requireThat(isPacked || bits <= 1);
      zeros += 1 - (bits & 1);
    }
    left -= length;
  }
  return zeros;
}

/** Each block of differences must hold some values. */
export function checkDeltas(reader: Reader): void {
  const blockSize = readVarInt(reader);
  const parts = readVarInt(reader);
  requireThat(blockSize > 0 && blockSize <= 65_536 && parts > 0 && blockSize % (parts * 8) === 0);
}

/** Every literal must lie within the input. */
export function checkSnappy(bytes: Uint8Array): void {
  const reader = readerOf(bytes);
  readVarInt(reader);
  while (reader.offset < bytes.length) {
    const tag = nextByte(reader);
    const lengthBytes = Math.max((tag >> 2) - 59, 0);
    if ((tag & 3) !== 0) skip(reader, 2 ** ((tag & 3) - 1));
    else {
      let length = lengthBytes === 0 ? tag >> 2 : 0;
      for (let at = 0; at < lengthBytes; at++) length += nextByte(reader) * 256 ** at;
      skip(reader, length + 1);
    }
  }
}
