import { finished } from "node:stream/promises";
import { CsvError, Parser } from "csv-parse";
import { detectEncoding, SAVE_AS_UTF8 } from "../document/encoding.js";
import { lineEnds } from "../document/source-text.js";
import { errorCode } from "../model/errors.js";
import { Refusal, unlessRefused, type Finding, type Place } from "../model/finding.js";
import { chunksOf, type Content } from "../model/tree.js";

export interface Row {
  readonly cells: readonly string[];
  /** The line on which the row starts, or its number in a workbook's sheet. */
  readonly line: number;
  /** A workbook's cell as its number format shows it, such as `25%` for 0.25. */
  readonly shown?: (column: number) => string | undefined;
}

/** A text file's one table, or one of a workbook's. */
export interface Sheet {
  readonly name: string | undefined;
  /** Set where text outside ASCII was read as Windows-1252: `likely` if it then reads as western words. */
  readonly legacy?: "likely" | "unknown";
  /** Gives each row with something in it to `visit`, until that returns false. Throws a `Refusal`. */
  forEachRow(visit: (row: Row) => boolean): Promise<void>;
}

const MAX_ROW_CHARACTERS = 1_000_000;
const DIALECT = {
  record_delimiter: ["\r\n", "\n", "\r"],
  relax_column_count: true,
  relax_quotes: true,
  // Otherwise the parser makes an error, with a stack trace, for each one.
  skip_empty_lines: true,
  max_record_size: MAX_ROW_CHARACTERS,
};

/** A file's text in pieces, by default from UTF-8 or UTF-16. It gives all whole lines before a byte that it refuses. */
async function* textOf(file: string, content: Content, encoding?: string): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let line = 1;
  let unfinished = "";
  let current: Uint8Array = Buffer.alloc(0);
  try {
    for await (current of chunksOf(content)) {
      decoder ??= new TextDecoder(encoding ?? detectEncoding(current), { fatal: true });
      const text = unfinished + decoder.decode(current, { stream: true });
      const whole = text.length > MAX_ROW_CHARACTERS ? text : wholeLines(text);
      unfinished = text.slice(whole.length);
      line += lineEnds(whole);
      yield whole;
    }
    current = Buffer.alloc(0);
    yield unfinished + (decoder?.decode() ?? "");
  } catch (error) {
    if (errorCode(error) !== "ERR_ENCODING_INVALID_ENCODED_DATA") throw error;
    // The block may start in the middle of a character.
    const lenient = new TextDecoder(decoder?.encoding).decode(current).replace(/^\ufffd+/, "");
    const whole = wholeLines(unfinished + (lenient.split("\ufffd")[0] ?? ""));
    yield whole;
    const message = "This line is not UTF-8. The file was probably saved as Windows-1252 or another legacy encoding.";
    throw new Refusal("encoding", { file, line: line + lineEnds(whole) }, message, SAVE_AS_UTF8);
  }
}

function wholeLines(text: string): string {
  return text.slice(0, Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1);
}

/** Takes rows as they are parsed. A stream would drop those that it holds when a later one fails. */
class RowParser extends Parser {
  stopped = false;
  #linesInRows = 0;

  constructor(
    delimiter: string,
    private readonly visit: (row: Row) => boolean,
  ) {
    super({ ...DIALECT, delimiter });
  }

  /** Where the next row starts. */
  get line(): number {
    return 1 + this.#linesInRows + this.info.empty_lines;
  }

  // The option `on_record` would do, but takes twice the time, since it describes the parser's state for each row.
  override push(cells: string[] | null): boolean {
    if (cells === null) return super.push(null);
    const { line } = this;
    this.#linesInRows += cells.reduce((lines, cell) => lines + lineEnds(cell), 1);
    if (!this.stopped && cells.some((cell) => cell.trim() !== "")) this.stopped = !this.visit({ cells, line });
    return true;
  }
}

/** Streams a table to `visit`, leaving out rows with nothing in them, until it returns false. Throws a `Refusal`. */
export async function forEachRow(
  file: string,
  content: Content,
  delimiter: string,
  visit: (row: Row) => boolean,
  encoding?: string,
): Promise<void> {
  const parser = new RowParser(delimiter, visit).resume();
  const ended = finished(parser).catch((error: unknown) => error);
  const refusals: Finding[] = [];
  await unlessRefused(refusals, async () => {
    for await (const text of textOf(file, content, encoding)) {
      const failure = await new Promise((resolve) => parser.write(text, resolve));
      if (parser.stopped || failure) return;
    }
  });
  parser.end();
  const failure = await ended;
  if (parser.stopped) return;
  const [undecodable] = refusals;
  if (undecodable !== undefined) throw new Refusal("encoding", undecodable, undecodable.message, undecodable.hint);
  if (failure instanceof CsvError) throw unclosedQuote(failure, { file, line: parser.line });
  if (failure instanceof Error) throw failure;
}

function unclosedQuote({ code }: CsvError, place: Place): Refusal {
  const tooLong = code === "CSV_MAX_RECORD_SIZE" ? "is longer than 1 MB, or " : "";
  const message = `A row at or after this line ${tooLong}has a quote that is never closed.`;
  return new Refusal("syntax", place, message, "Close the quote, and write a quote inside a value as two.");
}
