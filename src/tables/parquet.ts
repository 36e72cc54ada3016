import { parquetMetadata, parquetSchema, type FileMetaData, type SchemaElement } from "hyparquet";
import { markGeoColumns } from "hyparquet/src/geoparquet.js";
import { Refusal } from "../model/finding.js";
import type { StagedFile } from "../model/release.js";
import { chunksOf } from "../model/tree.js";
import {
  checkThrift,
  decoded,
  isFileFault,
  readerOf,
  requireAtMost,
  requireThat,
  TooLargeError,
} from "./parquet-guards.js";

/** A Parquet file ends with its footer, the footer's length in four bytes, and `PAR1`. */
const TRAILER_BYTES = 8;
const MAX_FOOTER_BYTES = 2_000_000;
/** How much of a file's end `footerOf` needs. */
const TAIL_BYTES = MAX_FOOTER_BYTES + TRAILER_BYTES;

export interface ParquetColumn {
  readonly name: string;
  /** What the values mean, such as STRING or DECIMAL. Without an annotation, the physical type. */
  readonly logical: string;
  /** Absent for a nested column. */
  readonly physical: string | undefined;
}

/** The top-level columns in a Parquet file's footer. Throws a `Refusal`, under `limit` if the file may be valid. */
export async function parquetColumns(file: StagedFile): Promise<ParquetColumn[]> {
  const tail = await bytesFrom(file, Math.max(file.size - TAIL_BYTES, 0));
  try {
    const metadata = footerOf(tail, file.size);
    decoded(() => markGeoColumns(metadata.schema, metadata.key_value_metadata));
    return decoded(() => parquetSchema(metadata)).children.map(({ element }) => ({
      name: element.name,
      logical: logicalType(element),
      physical: element.type,
    }));
  } catch (error) {
    throw footerRefusal(file.path, error);
  }
}

/** Throws an error on that is not the file's fault. */
export function footerRefusal(file: string, error: unknown): Refusal {
  if (!isFileFault(error)) throw error;
  if (error instanceof TooLargeError) {
    const hint = "Write the file with fewer columns or row groups, or without statistics.";
    return new Refusal("limit", { file }, "The footer of this Parquet file is too large to read.", hint);
  }
  return new Refusal("syntax", { file }, "This is not a Parquet file, or it is cut short.", "Write the file again.");
}

export function logicalType({ logical_type: logical, converted_type: converted, type }: SchemaElement): string {
  if (logical?.type === "INTEGER") return `${logical.isSigned ? "" : "U"}INT${logical.bitWidth}`;
  return logical?.type ?? converted?.replace("UTF8", "STRING") ?? (type === "INT96" ? "TIMESTAMP" : (type ?? "STRUCT"));
}

/** A file in git cannot be sought in, so it is streamed and only the wanted bytes are kept. */
async function bytesFrom({ content, size }: StagedFile, start: number): Promise<Buffer> {
  const bytes = Buffer.alloc(size - start);
  let at = 0;
  for await (const chunk of chunksOf(content)) {
    const from = Math.max(start - at, 0);
    const to = Math.min(size - at, chunk.length);
    if (from < to) bytes.set(chunk.subarray(from, to), at + from - start);
    at += chunk.length;
  }
  return bytes;
}

/** Throws unless the footer is valid and cheap enough to parse. */
export function footerOf(tail: Buffer, fileSize = tail.length): FileMetaData {
  requireThat(tail.length >= TRAILER_BYTES);
  const length = tail.readUInt32LE(tail.length - TRAILER_BYTES);
  requireThat(tail.toString("latin1", tail.length - 4) === "PAR1" && length + TRAILER_BYTES <= fileSize);
  requireAtMost(length, MAX_FOOTER_BYTES);
  const footer = new Uint8Array(tail.subarray(-TRAILER_BYTES - length));
  checkThrift(readerOf(footer));
  const metadata = decoded(() => parquetMetadata(footer.buffer, { geoparquet: false }));
  // The library's search for geometry columns never ends at a negative count.
  requireThat(metadata.schema.every(({ num_children: children = 0 }) => children >= 0));
  return metadata;
}
