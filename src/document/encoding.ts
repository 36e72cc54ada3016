import { isAscii, isUtf8 } from "node:buffer";
import { Refusal } from "../model/finding.js";
import { firstBytes, type Content } from "../model/tree.js";
import { RARE_LINE_ENDS, SourceText } from "./source-text.js";

type Encoding = "utf-8" | "utf-16le" | "utf-16be";

export const SAVE_AS_UTF8 =
  'Save the file as UTF-8. In VS Code, click the encoding in the status bar and choose "Save with Encoding".';

/** A message and hint. A published lone surrogate would make the index unreadable for strict JSON parsers. */
export const LONE_SURROGATE = [
  "This text has a \\u escape for half a character.",
  "Type the character itself.",
] as const;

/** Decides by the byte-order mark, or by the zero bytes that UTF-16 puts beside ASCII. */
export function detectEncoding(bytes: Uint8Array): Encoding {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a !== 0 && b === 0 && c !== 0 && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b !== 0 && c === 0 && d !== 0)) return "utf-16be";
  return "utf-8";
}

/** How much of a file is looked at to recognise it. */
const MAX_OPENING_BYTES = 65_536;

/** The start of a file as text, to recognise it by. */
export async function openingOf(content: Content): Promise<string> {
  const opening = await firstBytes(content, MAX_OPENING_BYTES);
  return new TextDecoder(detectEncoding(opening)).decode(opening);
}

/** A file's text with its line ends as they are, and no byte-order mark. */
export function decodeText(file: string, bytes: Buffer): string {
  const encoding = detectEncoding(bytes);
  if (encoding === "utf-8" && !isUtf8(bytes)) throw notUtf8(file, bytes);
  let text: string;
  try {
    text =
      encoding === "utf-8"
        ? bytes.toString().replace(/^\ufeff/, "")
        : new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Refusal("encoding", { file }, "The file starts as UTF-16, but is damaged or cut short.", SAVE_AS_UTF8);
  }
  if (text.includes("\0")) {
    const place = { ...new SourceText(file, text).place(text.indexOf("\0")), excerpt: undefined };
    throw new Refusal("encoding", place, "The file holds zero bytes, so it is not UTF-8 or UTF-16 text.", SAVE_AS_UTF8);
  }
  return text;
}

export function readText(file: string, bytes: Buffer): SourceText {
  return new SourceText(file, decodeText(file, bytes));
}

/** CR, FF and NUL. */
const CONTROL_BYTES = [0x0d, 0x0c, 0x00];
/** The last bytes of U+0085, U+2028 and U+2029. */
const RARE_LINE_END_BYTES = [0x85, 0xa8, 0xa9];

/** A script as it is published and hashed: UTF-8 without a byte-order mark, with every line end as LF. */
export function publishedBytes(file: string, bytes: Buffer): Buffer {
  // Most files are already in this form, and this runs for every staged script.
  const hasAny = (wanted: readonly number[]): boolean => wanted.some((byte) => bytes.includes(byte));
  const isClean = isAscii(bytes) || (bytes[0] !== 0xef && !hasAny(RARE_LINE_END_BYTES) && isUtf8(bytes));
  if (isClean && !hasAny(CONTROL_BYTES)) return bytes;
  return Buffer.from(readText(file, bytes).text.replace(RARE_LINE_ENDS, "\n"));
}

function notUtf8(file: string, bytes: Buffer): Refusal {
  const lenient = bytes.toString("utf8");
  const rewritten = Buffer.from(lenient);
  let offset = 0;
  while (offset < bytes.length && bytes[offset] === rewritten[offset]) offset++;
  const before = new SourceText(file, bytes.toString("utf8", 0, offset)).text.length;
  const byte = `0x${(bytes[offset] ?? bytes.at(-1) ?? 0).toString(16).toUpperCase()}`;
  return new Refusal(
    "encoding",
    new SourceText(file, lenient).place(before),
    `The byte ${byte} is not UTF-8. The file was probably saved as Windows-1252 or another legacy encoding, and which letter was meant cannot be told.`,
    SAVE_AS_UTF8,
  );
}
