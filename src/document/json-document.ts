import { createScanner, printParseErrorCode, visit } from "jsonc-parser";
import { Refusal, type Place } from "../model/finding.js";
import { MAX_NESTING } from "../model/limits.js";
import { quote } from "../text/wording.js";
import type { Document, FieldPath } from "./document.js";
import { LONE_SURROGATE, readText } from "./encoding.js";
import type { SourceText } from "./source-text.js";

/** Where a value starts, and where its key does. */
interface Offsets {
  readonly value: number;
  readonly key?: number;
}

const SYNTAX: Readonly<Record<string, readonly [fault: string, hint: string]>> = {
  CommaExpected: ["a comma is missing before this", "Put a comma between the values."],
  ColonExpected: ["a colon is missing before this", "Put a colon after the key."],
  PropertyNameExpected: [
    "a key was expected",
    "Put keys in straight double quotes, and no comma after the last field.",
  ],
  ValueExpected: ["a value was expected", "Put text in straight double quotes, and no comma after the last item."],
  InvalidCommentToken: ["JSON has no comments", "Remove the comment."],
  UnexpectedEndOfString: [
    "this text is not closed on its line",
    "End it with a double quote, and write a line break as `\\n`.",
  ],
  InvalidEscapeCharacter: ["this text has a backslash that escapes nothing", "Write a backslash as `\\\\`."],
  InvalidCharacter: ["this text holds a tab or another control character", "Write a tab as `\\t`."],
  CloseBraceExpected: ["a closing brace is missing", "Add `}`, or check whether the file was cut short."],
  CloseBracketExpected: ["a closing bracket is missing", "Add `]`, or check whether the file was cut short."],
  EndOfFileExpected: ["there is more after the end", "Remove it, or put the values in one list."],
};

/** Strict JSON. The engine parses it, and positions are found only for the values that have a finding. */
class JsonDocument implements Document {
  readonly syntax = "json";
  readonly value: unknown;
  readonly #children = new Map<number, Map<string, Offsets>>();

  /** Throws a `Refusal` for what is not JSON, nests too deeply, or repeats a key. */
  constructor(private readonly source: SourceText) {
    const { text } = source;
    const refusal = (offset: number, message: string, hint: string): Refusal =>
      new Refusal("syntax", source.place(offset), message, hint);
    const open: (Set<string> | undefined)[] = [];
    const enter = (offset: number, keys?: Set<string>): void => {
      if (open.push(keys) > MAX_NESTING) {
        throw new Refusal(
          "limit",
          source.place(offset),
          `The JSON nests more than ${MAX_NESTING} levels deep.`,
          "Flatten it.",
        );
      }
    };
    const refuseLoneSurrogate = (value: unknown, offset: number): void => {
      if (typeof value === "string" && /\p{Cs}/u.test(value)) throw refusal(offset, ...LONE_SURROGATE);
    };
    if (text.trim() === "") throw refusal(0, "The file is empty; expected JSON.", "Save it again with its content.");
    visit(
      text,
      {
        onObjectBegin: (offset) => enter(offset, new Set()),
        onArrayBegin: (offset) => enter(offset),
        onObjectEnd: () => void open.pop(),
        onArrayEnd: () => void open.pop(),
        onLiteralValue: refuseLoneSurrogate,
        onObjectProperty: (key, offset) => {
          refuseLoneSurrogate(key, offset);
          if (open.at(-1)?.has(key)) {
            throw refusal(
              offset,
              `The key ${quote(key)} is repeated, and programs differ in which one they read.`,
              "Keep one of the two.",
            );
          }
          open.at(-1)?.add(key);
        },
        onError: (code, offset, length) => {
          const found = text.slice(offset, offset + length);
          const what = /^\s/.test(found)
            ? "this is a no-break space or another invisible character"
            : `${quote(found)} is not a JSON value`;
          const [fault, hint] = SYNTAX[printParseErrorCode(code)] ?? [
            what,
            "Use straight double quotes for text, ordinary spaces, and `true`, `false` and `null` in lower case.",
          ];
          throw refusal(offset, `This is not valid JSON: ${fault}.`, hint);
        },
      },
      { disallowComments: true },
    );
    this.value = JSON.parse(text);
  }

  locate(path: FieldPath, part: "key" | "value" = "value"): Place {
    let at: Offsets = { value: this.source.text.search(/\S/) };
    for (const step of path) {
      const child = this.#childrenOf(at.value).get(String(step));
      if (child === undefined) return this.source.place(at.key ?? at.value);
      at = child;
    }
    return this.source.place(part === "key" ? (at.key ?? at.value) : at.value);
  }

  isBlank(): boolean {
    return false;
  }

  #childrenOf(start: number): Map<string, Offsets> {
    const children = this.#children.get(start) ?? this.#scan(start);
    this.#children.set(start, children);
    return children;
  }

  #scan(start: number): Map<string, Offsets> {
    const { text } = this.source;
    const children = new Map<string, Offsets>();
    const scanner = createScanner(text, true);
    scanner.setPosition(start);
    let key: { name: string; offset: number } | undefined;
    let depth = 0;
    do {
      scanner.scan();
      const offset = scanner.getTokenOffset();
      const mark = text.charAt(offset);
      if (depth === 1 && !",:]}".includes(mark)) {
        if (text[start] === "{" && key === undefined) {
          key = { name: scanner.getTokenValue(), offset };
        } else {
          children.set(key?.name ?? String(children.size), { value: offset, key: key?.offset });
          key = undefined;
        }
      }
      if ("{[".includes(mark)) depth++;
      else if ("}]".includes(mark)) depth--;
    } while (depth > 0);
    return children;
  }
}

export function readJson(file: string, bytes: Buffer): Document {
  return new JsonDocument(readText(file, bytes));
}

/** Removes from every object the fields whose value is `absent`. Lists keep their positions. */
export function without(value: unknown, absent: (field: unknown) => boolean): unknown {
  if (Array.isArray(value)) return value.map((item) => without(item, absent));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, field]) => (absent(field) ? [] : [[key, without(field, absent)]])),
  );
}
