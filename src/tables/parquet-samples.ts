import { isUtf8 } from "node:buffer";
import { parquetSchema, type FileMetaData, type SchemaElement, type SchemaTree } from "hyparquet";
import { DEFAULT_PARSERS } from "hyparquet/src/convert.js";
import { count, shorten } from "../text/wording.js";
import { footerOf, footerRefusal, logicalType } from "./parquet.js";
import { decoded, isFileFault, requireThat } from "./parquet-guards.js";
import { pagesOf, zstandard, type Budget } from "./parquet-pages.js";
import { MAX_CELL_CHARACTERS, MAX_COLUMNS, rowLimit, type Sample } from "./sample.js";

const BUDGET: Readonly<Budget> = { bytes: 128_000_000, values: 10_000_000 };
const MAX_DECIMAL_BYTES = 32;

const asBytes = (bytes: Uint8Array): Uint8Array => bytes;
/** Older writers do not mark text as such, so only its bytes tell it from a geometry or an image. */
const asText = (bytes: Uint8Array): unknown =>
  isUtf8(bytes) && !bytes.includes(0) ? DEFAULT_PARSERS.stringFromBytes(bytes) : bytes;
const PARSERS = {
  ...DEFAULT_PARSERS,
  stringFromBytes: asText,
  jsonFromBytes: asText,
  geometryFromBytes: asBytes,
  geographyFromBytes: asBytes,
  uuidFromBytes: (bytes: Uint8Array): unknown => DEFAULT_PARSERS.uuidFromBytes(bytes.subarray(0, 16)),
};

function readFooter(file: string, bytes: Buffer): { metadata: FileMetaData; schema: SchemaTree; rows: number } {
  try {
    const metadata = footerOf(bytes);
    const rows = Number(metadata.num_rows);
    requireThat(Number.isSafeInteger(rows) && rows >= 0);
    return { metadata, schema: decoded(() => parquetSchema(metadata)), rows };
  } catch (error) {
    throw footerRefusal(file, error);
  }
}

/** Throws a `Refusal` if the footer cannot be read. */
export async function parquetSample(file: string, bytes: Buffer): Promise<Sample> {
  const { metadata, schema, rows } = readFooter(file, bytes);
  const limit = Math.min(rows, rowLimit(schema.children.length));
  const budget = { ...BUDGET };
  await zstandard.init();

  function valuesOf(column: SchemaTree): string[] | undefined {
    const { element, path } = column;
    const values: string[] = [];
    try {
      for (const { columns } of metadata.row_groups) {
        const chunk = columns.find(({ meta_data: meta }) => meta?.path_in_schema[0] === element.name)?.meta_data;
        requireThat(chunk?.type === element.type && chunk !== undefined);
        // Some writers give 0 for no dictionary.
        const start = Number(chunk.dictionary_page_offset) || Number(chunk.data_page_offset);
        const stored = bytes.subarray(start, start + Number(chunk.total_compressed_size));
        const { type, codec } = chunk;
        const decoder = { type, codec, element, pathInSchema: path, schemaPath: [schema, column], parsers: PARSERS };
        for (const page of pagesOf(stored, decoder, budget)) {
          for (let at = 0; at < page.length && values.length < limit; at++) values.push(textOf(page[at], element));
          if (values.length === limit) return values;
        }
      }
    } catch (error) {
      // An unreadable column has no values, and the others are still shown.
      if (!isFileFault(error)) throw error;
    }
    return values.length === limit ? values : undefined;
  }

  const columns = schema.children.slice(0, MAX_COLUMNS).map((column) => ({
    name: column.element.name,
    type: logicalType(column.element),
    values: isReadable(column) ? valuesOf(column) : undefined,
  }));
  return { columns, width: schema.children.length, rows, isCounted: true };
}

/** Nested values are not read, nor decimals of any length, whose cost grows with its square. */
function isReadable({ element, children }: SchemaTree): boolean {
  if (children.length > 0 || element.repetition_type === "REPEATED") return false;
  const isDecimal = element.converted_type === "DECIMAL" || element.logical_type?.type === "DECIMAL";
  return !isDecimal || (element.type !== "BYTE_ARRAY" && (element.type_length ?? 0) <= MAX_DECIMAL_BYTES);
}

function textOf(value: unknown, { type, logical_type: logical }: SchemaElement): string {
  if (typeof value === "string") return shorten(value, MAX_CELL_CHARACTERS);
  // Further digits of a 32-bit float come only from widening it.
  if (typeof value === "number") return String(type === "FLOAT" ? Number(value.toPrecision(7)) : value);
  if (typeof value === "bigint" || typeof value === "boolean") return String(value);
  if (value instanceof Uint8Array) return `(${count(value.length, "byte")})`;
  if (!(value instanceof Date) || Number.isNaN(value.getTime())) return "";
  // The file keeps such a time in UTC. Without the `Z` it would pass for the time on the writer's clock.
  if (logical?.type === "TIMESTAMP" && logical.isAdjustedToUTC) return value.toISOString().replace(".000Z", "Z");
  return value.toISOString().replace(/(T00:00:00)?\.000Z$|Z$/, "");
}
