import type { Place } from "../model/finding.js";

/** The line ends of .NET's `ReplaceLineEndings` other than CR and LF. Editors do not count them as lines. */
export const RARE_LINE_ENDS = /[\f\u0085\u2028\u2029]/g;

/** A file's text with LF line ends, which can tell the line and column of an offset. */
export class SourceText {
  readonly text: string;
  /** Filled lazily, up to the highest offset asked for. */
  readonly #lineStarts = [0];

  constructor(
    readonly file: string,
    text: string,
  ) {
    const unmarked = text.replace(/^\ufeff+/, "");
    this.text = unmarked.includes("\r") ? unmarked.replace(/\r\n?/g, "\n") : unmarked;
  }

  place(offset: number): Place {
    const starts = this.#lineStarts;
    for (let last = starts.at(-1) ?? 0; last <= offset; starts.push(last)) {
      last = this.text.indexOf("\n", last) + 1;
      if (last === 0) break;
    }
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    const start = starts[low] ?? 0;
    const excerpt = this.text.slice(start, (starts[low + 1] ?? this.text.length + 1) - 1);
    return { file: this.file, line: low + 1, column: offset - start + 1, excerpt };
  }
}

export function lineEnds(text: string): number {
  let ends = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) ends++;
  return ends;
}
