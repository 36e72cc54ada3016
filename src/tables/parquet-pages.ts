/** Decodes a flat Parquet column page by page, each only after it has been checked and charged to the budget. */
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { snappyUncompress, type Compressors } from "hyparquet";
import { parquetHeader, readPage } from "hyparquet/src/column.js";
import { convert } from "hyparquet/src/convert.js";
import { decompressPage } from "hyparquet/src/datapage.js";
import { ZSTDDecoder } from "zstddec";
import { checkDeltas, checkRuns, checkSnappy, checkThrift, decoded, readerOf, requireThat } from "./parquet-guards.js";

export type Decoder = Parameters<typeof readPage>[2];
type Header = ReturnType<typeof parquetHeader>;

/** How much more may be decoded from one file. */
export interface Budget {
  bytes: number;
  values: number;
}

/** The least that a page costs, in bytes. */
const PAGE_COST = 1000;
const MAX_PAGE_VALUES = 1_100_000;

/** Zstandard's own decoder, as WebAssembly: unlike the ports to JavaScript, it stops at the size that it is given. */
export const zstandard = new ZSTDDecoder();

const DECOMPRESSORS: Compressors = {
  GZIP: (bytes, size) => gunzipSync(bytes, { maxOutputLength: size }),
  BROTLI: (bytes, size) => brotliDecompressSync(bytes, { maxOutputLength: size }),
  // Given a size of 0, it would trust the one in the data.
  ZSTD: (bytes, size) => zstandard.decode(bytes, Math.max(size, 1)),
  SNAPPY(bytes, size) {
    checkSnappy(bytes);
    const page = new Uint8Array(size);
    snappyUncompress(bytes, page);
    return page;
  },
};

/** The values of each page in a column's chunk. Throws at the first page that cannot be read. */
export function* pagesOf(chunk: Uint8Array, column: Decoder, budget: Budget): Generator<ArrayLike<unknown>> {
  const decoder = { ...column, compressors: DECOMPRESSORS };
  const reader = readerOf(chunk);
  let dictionary: Parameters<typeof readPage>[3];
  while (reader.offset < chunk.length) {
    const start = reader.offset;
    checkThrift({ ...reader });
    const header = decoded(() => parquetHeader(reader));
    chargeBudget(budget, header, reader.offset - start);
    checkPage(chunk.subarray(reader.offset, reader.offset + header.compressed_page_size), header, decoder);
    const { data = [] } = decoded(() => readPage(reader, header, decoder, dictionary, undefined, 0));
    if (header.type === "DICTIONARY_PAGE") dictionary = decoded(() => convert(data, decoder));
    else yield data;
  }
}

function chargeBudget(budget: Budget, header: Header, headerBytes: number): void {
  const [part, second] = [header.data_page_header, header.data_page_header_v2, header.dictionary_page_header].filter(
    (candidate) => candidate !== undefined,
  );
  requireThat(part !== undefined && second === undefined && part.num_values <= MAX_PAGE_VALUES);
  const { compressed_page_size: packed, uncompressed_page_size: unpacked, data_page_header_v2: v2 } = header;
  const counts = [packed, unpacked, part.num_values, v2?.num_nulls ?? 0, v2?.definition_levels_byte_length ?? 0];
  requireThat(counts.every((count) => Number.isInteger(count) && count >= 0));
  budget.bytes -= Math.max(headerBytes + packed, unpacked, PAGE_COST);
  budget.values -= part.num_values;
  requireThat(budget.bytes >= 0 && budget.values >= 0);
}

/** A page has its definition levels, which mark the nulls, and then its values. */
function checkPage(bytes: Uint8Array, header: Header, { codec, element }: Decoder): void {
  const { data_page_header: v1, data_page_header_v2: v2, uncompressed_page_size: size } = header;
  const isOptional = element.repetition_type !== "REQUIRED";
  if (v1 !== undefined) {
    const page = decoded(() => decompressPage(bytes, size, codec, DECOMPRESSORS));
    const levels = { ...readerOf(page), offset: 4 };
    const nulls = isOptional ? checkRuns(levels, 1, v1.num_values) : 0;
    const values = page.subarray(isOptional ? 4 + levels.view.getUint32(0, true) : 0);
    checkValues(values, v1.encoding, v1.num_values - nulls, element.type === "BOOLEAN");
  } else if (v2 !== undefined) {
    const levelBytes = v2.definition_levels_byte_length;
    requireThat(v2.repetition_levels_byte_length === 0 && (isOptional || levelBytes === 0));
    if (isOptional) checkRuns(readerOf(bytes), 1, v2.num_values);
    const stored = bytes.subarray(levelBytes);
    const isPacked = v2.is_compressed !== false && size !== levelBytes;
    const values = isPacked ? decoded(() => decompressPage(stored, size - levelBytes, codec, DECOMPRESSORS)) : stored;
    checkValues(values, v2.encoding, v2.num_values - v2.num_nulls, element.type === "BOOLEAN");
  }
}

function checkValues(bytes: Uint8Array, encoding: string | undefined, count: number, isBoolean: boolean): void {
  requireThat(encoding !== undefined);
  const reader = readerOf(bytes);
  if (encoding === "PLAIN" || encoding === "BYTE_STREAM_SPLIT") return;
  if (isBoolean) {
    requireThat(encoding === "RLE");
    checkRuns({ ...reader, offset: 4 }, 1, count);
  } else if (encoding.endsWith("_DICTIONARY")) {
    checkRuns({ ...reader, offset: 1 }, reader.view.getUint8(0), count);
  } else {
    requireThat(encoding === "DELTA_BINARY_PACKED" || encoding === "DELTA_LENGTH_BYTE_ARRAY");
    checkDeltas(reader);
  }
}
