import { parquetMetadataAsync, parquetSchema, type SchemaElement } from "hyparquet";
import type { StagedFile } from "../model/release.js";
import { chunksOf } from "../model/tree.js";

export interface ParquetColumn {
  readonly name: string;
  /** What the values mean, such as STRING or DECIMAL. Without an annotation, the physical type. */
  readonly logical: string;
  /** Absent for a nested column. */
  readonly physical: string | undefined;
}

/** The top-level columns in a Parquet file's footer; nothing if it has none that can be read. */
export async function parquetColumns(file: StagedFile): Promise<ParquetColumn[] | undefined> {
  try {
    const metadata = await parquetMetadataAsync({
      byteLength: file.size,
      slice: (start, end = file.size) => range(file, start, end),
    });
    return parquetSchema(metadata).children.map(({ element }) => ({
      name: element.name,
      logical: logicalType(element),
      physical: element.type,
    }));
  } catch {
    return undefined;
  }
}

export function logicalType({ logical_type: logical, converted_type: converted, type }: SchemaElement): string {
  if (logical?.type === "INTEGER") return `${logical.isSigned ? "" : "U"}INT${logical.bitWidth}`;
  return logical?.type ?? converted?.replace("UTF8", "STRING") ?? (type === "INT96" ? "TIMESTAMP" : (type ?? "STRUCT"));
}

/** A file in git cannot be sought in, so it is streamed and only the wanted bytes are kept. */
async function range({ content }: StagedFile, start: number, end: number): Promise<ArrayBuffer> {
  const bytes = new Uint8Array(end - start);
  let at = 0;
  for await (const chunk of chunksOf(content)) {
    const from = Math.max(start - at, 0);
    const to = Math.min(end - at, chunk.length);
    if (from < to) bytes.set(chunk.subarray(from, to), at + from - start);
    at += chunk.length;
  }
  return bytes.buffer;
}
