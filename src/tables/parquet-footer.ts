/** A Parquet file ends with its footer, the footer's length in four bytes, and `PAR1`. */
import { parquetMetadata, type FileMetaData } from "hyparquet";
import { checkThrift, readerOf, requireAtMost, requireThat } from "./parquet-guards.js";

const TRAILER_BYTES = 8;
const MAX_FOOTER_BYTES = 2_000_000;
/** How much of a file's end `footerOf` needs. */
export const TAIL_BYTES = MAX_FOOTER_BYTES + TRAILER_BYTES;

/** Throws unless the footer is sound and can be read in proportion to its size. */
export function footerOf(tail: Buffer, fileSize = tail.length): FileMetaData {
  const length = tail.readUInt32LE(tail.length - TRAILER_BYTES);
  requireThat(tail.toString("latin1", tail.length - 4) === "PAR1" && length + TRAILER_BYTES <= fileSize);
  requireAtMost(length, MAX_FOOTER_BYTES);
  const footer = new Uint8Array(tail.subarray(-TRAILER_BYTES - length));
  checkThrift(readerOf(footer));
  const metadata = parquetMetadata(footer.buffer, { geoparquet: false });
  // The library's search for geometry columns never ends at a negative count.
  requireThat(metadata.schema.every(({ num_children: children = 0 }) => children >= 0));
  return metadata;
}
