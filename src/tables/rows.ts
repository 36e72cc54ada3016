import { Readable } from "node:stream";
import { CsvError, parse } from "csv-parse";
import { detectEncoding, SAVE_AS_UTF8 } from "../document/encoding.js";
import { errorCode } from "../model/errors.js";
import { Refusal } from "../model/finding.js";
import { chunksOf, type Content } from "../model/tree.js";

export interface Row {
  readonly cells: readonly string[];
  /** The line on which the row starts. */
  readonly line: number;
}

const MAX_ROW_CHARACTERS = 1_000_000;

/** A file's text in pieces, from UTF-8 or UTF-16. */
async function* textOf(file: string, content: Content): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let line: number = 1;
  let current: Uint8Array = Buffer.alloc(0);
  try {
    for await (current of chunksOf(content)) {
      decoder ??= new TextDecoder(detectEncoding(current), { fatal: true });
      const text = decoder.decode(current, { stream: true });
      line += lineEnds(text);
      yield text;
    }
    decoder?.decode();
  } catch (error) {
    if (errorCode(error) !== "ERR_ENCODING_INVALID_ENCODED_DATA") throw error;
    line += lineEnds(
      new TextDecoder()
        .decode(current)
        .replace(/^\ufffd+/, "")
        .split("\ufffd")[0] ?? "",
    );
    throw new Refusal(
      "encoding",
      { file, line },
      "This line is not UTF-8. The file was probably saved as Windows-1252 or another legacy encoding.",
      SAVE_AS_UTF8,
    );
  }
}

function lineEnds(text: string): number {
  let ends = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) ends++;
  return ends;
}

/** Streams a table to `visit`, leaving out rows with nothing in them, until it returns false. Throws a `Refusal`. */
export async function forEachRow(
  file: string,
  content: Content,
  delimiter: string,
  visit: (row: Row) => boolean,
): Promise<void> {
  const parser = parse({
    delimiter,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    relax_quotes: true,
    max_record_size: MAX_ROW_CHARACTERS,
  });
  const source = Readable.from(textOf(file, content)).on("error", (error) => parser.destroy(error));
  let next = 1;
  try {
    for await (const cells of source.pipe(parser) as AsyncIterable<string[]>) {
      const line = next;
      next += cells.reduce((lines, cell) => lines + lineEnds(cell), 1);
      if (cells.some((cell) => cell.trim() !== "") && !visit({ cells, line })) return;
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const fault =
      error.code === "CSV_MAX_RECORD_SIZE"
        ? "is longer than 1 MB, or has a quote that is never closed"
        : "has a quote that is never closed";
    throw new Refusal(
      "syntax",
      { file, line: next },
      `A row at or after this line ${fault}.`,
      "Close the quote, and write a quote inside a value as two.",
    );
  } finally {
    source.destroy();
  }
}
