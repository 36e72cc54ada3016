/**
 * A fast path for the YAML that nearly every script has: keys, lists, one-line values and `|` texts. The library is a
 * third of a check's time, and this takes a tenth of that. It returns the same tree as the library, or nothing.
 * It reports no faults: any other input, valid or not, is left to the library.
 */
import type { YamlEntry, YamlList, YamlMap, YamlNode, YamlScalar } from "./node.js";

/** Tabs, controls, unusual spaces and line ends, byte-order marks and surrogates all have rules of their own. */
const UNUSUAL = /[^\n -~\u00a1-\u167f\u2010-\u2027\u2030-\u205e\u2070-\u2fff\u3001-\ud7ff]/;
const MAX_DEPTH = 6;

// These patterns are sticky: they match only at the reader's position.
const BLANK_LINES = /\n*/y;
const KEY = /[A-Za-z$][\w$-]{0,99}(?=:[ \n])/y;
const SPACES = / */y;
const LINE_END = / *\n/y;
/** A line of spaces alone counts differently at a text's end than inside it. */
const REST_OF_LINE = / *[^ \n][^\n]*\n/y;
const QUOTED = /"[^"\\\n]*"/y;
/** A plain scalar starts with no YAML indicator, and ends before `: `, ` #` or spaces at the end of its line. */
const PLAIN = /[^\n !"#%&'*,:>?@[\]`{|}-](?:[^\n :]|:(?![ \n])| +(?=[^\n #:]))*/y;

/** Made once, since a stack trace costs more than the reading. */
const NOT_SIMPLE = new Error("Not simple YAML");

/** `offset` is where `text` starts in its file. */
export function readSimpleYaml(text: string, offset: number): YamlNode | undefined {
  if (UNUSUAL.test(text)) return undefined;
  try {
    return new SimpleReader(text, offset).document();
  } catch (error) {
    if (error === NOT_SIMPLE) return undefined;
    throw error;
  }
}

class SimpleReader {
  #at = 0;

  constructor(
    private readonly text: string,
    private readonly offset: number,
  ) {}

  document(): YamlMap {
    this.#take(BLANK_LINES);
    const map = this.#map(0, 0);
    this.#take(BLANK_LINES);
    if (this.#at < this.text.length) throw NOT_SIMPLE;
    return map;
  }

  /** A map's span starts at its first key and ends after its last line. */
  #map(indent: number, depth: number): YamlMap {
    if (depth > MAX_DEPTH) throw NOT_SIMPLE;
    const start = this.#place;
    const entries: YamlEntry[] = [];
    const keys = new Set<string>();
    do {
      const key = this.#scalar(KEY);
      if (keys.has(key.text)) throw NOT_SIMPLE;
      keys.add(key.text);
      this.#at += ":".length;
      entries.push({ key, value: this.#value(indent, depth) });
    } while (this.#continuesAt(indent));
    return { kind: "map", start, end: this.#place, entries };
  }

  #value(indent: number, depth: number): YamlNode {
    this.#take(SPACES);
    if (this.text.startsWith("|\n", this.#at)) return this.#literal(indent);
    if (this.text[this.#at] !== "\n") return this.#oneLine();

    this.#at++;
    const inner = this.#take(SPACES).length;
    if (inner >= indent && this.text.startsWith("- ", this.#at)) return this.#list(inner, depth + 1);
    if (inner > indent) return this.#map(inner, depth + 1);
    throw NOT_SIMPLE;
  }

  #list(indent: number, depth: number): YamlList {
    const start = this.#place;
    const items: YamlNode[] = [];
    do {
      this.#at += "- ".length;
      KEY.lastIndex = this.#at;
      items.push(KEY.test(this.text) ? this.#map(indent + "- ".length, depth + 1) : this.#oneLine());
    } while (this.#continuesAt(indent, "- "));
    return { kind: "list", start, end: this.#place, items };
  }

  #oneLine(): YamlScalar {
    const isQuoted = this.text[this.#at] === '"';
    const scalar = this.#scalar(isQuoted ? QUOTED : PLAIN);
    this.#take(LINE_END);
    return isQuoted ? { ...scalar, text: scalar.text.slice(1, -1), plain: false } : scalar;
  }

  /** A `|` block. Its first line sets the indentation, and trailing blank lines are dropped. */
  #literal(indent: number): YamlScalar {
    const start = this.#place;
    this.#at += "|\n".length;
    const margin = this.#take(SPACES);
    if (margin.length <= indent || this.text[this.#at] === "\n") throw NOT_SIMPLE;
    let text = "";
    for (let blanks = ""; ;) {
      text += blanks + this.#take(REST_OF_LINE);
      const end = this.#at;
      blanks = this.#take(BLANK_LINES);
      if (!this.text.startsWith(margin, this.#at)) {
        this.#at = end;
        return { kind: "scalar", start, end: this.#place, text, plain: false };
      }
      this.#at += margin.length;
    }
  }

  /** Whether the next line that is not blank has this indentation and start. If so, moves to that start. */
  #continuesAt(indent: number, start = ""): boolean {
    const end = this.#at;
    this.#take(BLANK_LINES);
    const isLevel = this.#take(SPACES).length === indent;
    if (isLevel && this.#at < this.text.length && this.text.startsWith(start, this.#at)) return true;
    this.#at = end;
    return false;
  }

  #scalar(form: RegExp): YamlScalar {
    const start = this.#place;
    const text = this.#take(form);
    return { kind: "scalar", start, end: this.#place, text, plain: true };
  }

  #take(form: RegExp): string {
    form.lastIndex = this.#at;
    if (!form.test(this.text)) throw NOT_SIMPLE;
    const taken = this.text.slice(this.#at, form.lastIndex);
    this.#at = form.lastIndex;
    return taken;
  }

  get #place(): number {
    return this.offset + this.#at;
  }
}
