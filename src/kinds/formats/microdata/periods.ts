/** The stop day of a period that has none: later than any real date. */
export const OPEN = 2 ** 30;

/** Every row's unit and period, in flat arrays: a million rows take 16 MB beside their units' ids. */
export class Periods {
  readonly #units = new Map<string, number>();
  /** Unit, start, stop and line of each row in turn. */
  #rows = new Int32Array(4096);
  #length = 0;

  add(unit: string, start: number, stop: number, line: number): void {
    const number = this.#units.get(unit) ?? this.#units.size;
    this.#units.set(unit, number);
    if (this.#length === this.#rows.length) {
      const grown = new Int32Array(this.#length * 2);
      grown.set(this.#rows);
      this.#rows = grown;
    }
    this.#rows.set([number, start, stop, line], this.#length);
    this.#length += 4;
  }

  /** The lines of rows that share a day with an earlier period of their unit, each with that period's line. */
  *overlaps(): Generator<[line: number, other: number]> {
    const field = (row: number, at: number): number => this.#rows[row + at] ?? 0;
    const order = Int32Array.from({ length: this.#length / 4 }, (_, at) => at * 4);
    order.sort((a, b) => field(a, 0) - field(b, 0) || field(a, 1) - field(b, 1) || a - b);
    /** The row of the current unit that reaches furthest. */
    let longest: number | undefined;
    for (const row of order) {
      if (longest !== undefined && field(longest, 0) !== field(row, 0)) longest = undefined;
      if (longest !== undefined && field(row, 1) <= field(longest, 2)) yield [field(row, 3), field(longest, 3)];
      if (longest === undefined || field(row, 2) > field(longest, 2)) longest = row;
    }
  }
}
