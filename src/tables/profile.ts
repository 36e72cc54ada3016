/** What a column's values are, and how they are spread. */
import { compareText } from "../text/wording.js";
import {
  areCountryCodes,
  areShortCodes,
  dateReadings,
  decimalMarkOf,
  isMissing,
  numberOf,
  type DecimalMark,
  type TableMark,
} from "./values.js";

export interface Histogram {
  readonly least: string;
  readonly greatest: string;
  /** How many values fall into each of some equal steps between the two. */
  readonly bins: readonly number[];
}

export interface Profile {
  readonly type: "integer" | "number" | "date" | "boolean" | "text" | "empty";
  readonly missing: number;
  /** The texts that were counted as missing, other than the empty one. */
  readonly missingMarkers: readonly string[];
  /** Of numbers. The other mark groups thousands. */
  readonly decimalMark?: DecimalMark;
  readonly distinct: number;
  /** For numbers and dates that are finite, beyond doubt and not all the same. */
  readonly histogram?: Histogram;
  readonly commonest: readonly (readonly [value: string, count: number])[];
}

const BINS = 16;
const MAX_COMMONEST = 3;
const INTEGER = /^[-+]?(0|[1-9]\d*)$/;
/** Python's missing value, but among words it is a word, as in a column of treatments. */
const NONE = "None";

export interface ColumnContext {
  readonly name?: string;
  /** Whether the file declares the column's type, and so has a way of its own to say that a value is missing. */
  readonly isTyped?: boolean;
  readonly tableMark?: TableMark;
}

interface Reading extends Pick<Profile, "type" | "decimalMark"> {
  /** Where each value lies on an axis. */
  readonly positions?: readonly number[];
}

export function profileOf(values: readonly string[], column: ColumnContext = {}): Profile {
  const { name, isTyped = false, tableMark = "likely point" } = column;
  const tally = new Map<string, number>();
  for (const value of values) tally.set(value, (tally.get(value) ?? 0) + 1);
  const markers = new Set<string>();
  const present: string[] = [];
  for (const value of tally.keys()) {
    if (isTyped ? value === "" || value === "NaN" : value === NONE || isMissing(value)) markers.add(value);
    else present.push(value);
  }
  const { type, decimalMark, positions } = readingOf(present, tableMark);
  if (type === "text") markers.delete(NONE);
  if (markers.has("NA") && areCountryCodes(present, name)) markers.delete("NA");
  // Empty cells show that the column has another way to say that a value is missing.
  if (markers.has("") && areShortCodes(present)) markers.delete("NA");
  let missing = 0;
  for (const marker of markers) {
    missing += tally.get(marker) ?? 0;
    tally.delete(marker);
  }
  return {
    type,
    missing,
    missingMarkers: [...markers].filter(Boolean),
    decimalMark,
    distinct: tally.size,
    histogram: positions && histogramOf(present, [...tally.values()], positions),
    commonest: commonestOf(tally),
  };
}

type Tallied = Profile["commonest"][number];

/** Sorting all values would take longer than reading them. */
function commonestOf(tally: ReadonlyMap<string, number>): Tallied[] {
  const byRank = (a: Tallied, b: Tallied): number => b[1] - a[1] || compareText(a[0], b[0]);
  let best: Tallied[] = [];
  for (const entry of tally) {
    const last = best[MAX_COMMONEST - 1];
    if (last === undefined || byRank(entry, last) < 0) best = [...best, entry].sort(byRank).slice(0, MAX_COMMONEST);
  }
  return best;
}

function readingOf(values: readonly string[], tableMark: TableMark): Reading {
  if (values.length === 0) return { type: "empty" };
  if (values.every((value) => INTEGER.test(value))) return { type: "integer", positions: values.map(Number) };
  const decimalMark = decimalMarkOf(values, tableMark);
  if (decimalMark !== undefined) {
    const isWhole = values.every((value) => !value.includes(decimalMark) && !/[ei]/i.test(value));
    const positions = values.map((value) => numberOf(value, decimalMark));
    return { type: isWhole ? "integer" : "number", decimalMark, positions };
  }
  const readings = dateReadings(values);
  if (readings.length > 0) return { type: "date", positions: readings.length === 1 ? readings[0] : undefined };
  return { type: values.every((value) => /^(true|false)$/i.test(value)) ? "boolean" : "text" };
}

/** The three lists have an item for each different value. */
function histogramOf(
  values: readonly string[],
  counts: readonly number[],
  positions: readonly number[],
): Histogram | undefined {
  const low = positions.reduce((a, b) => Math.min(a, b));
  const high = positions.reduce((a, b) => Math.max(a, b));
  const span = high - low;
  if (span === 0 || !Number.isFinite(span)) return undefined;
  const least = values[positions.indexOf(low)] ?? "";
  const greatest = values[positions.indexOf(high)] ?? "";
  // Long integers that differ only in their last digits round to the same position.
  const isRounded = (end: number): boolean =>
    !Number.isSafeInteger(end) && positions.indexOf(end) !== positions.lastIndexOf(end);
  if ((INTEGER.test(least) && isRounded(low)) || (INTEGER.test(greatest) && isRounded(high))) return undefined;
  // Whole numbers lie on a grid, such as every tenth. Each bar covers equally many of its points, or there would be false gaps.
  const grid = positions.every(Number.isSafeInteger)
    ? positions.reduce((gap, at) => commonDivisor(at - low, gap), 0)
    : 0;
  const step = grid > 0 ? grid * Math.ceil((span / grid + 1) / BINS) : span / BINS;
  const bins = new Array<number>(grid > 0 ? Math.floor(span / step) + 1 : BINS).fill(0);
  positions.forEach((at, index) => {
    const bin = Math.min(Math.floor((at - low) / step), bins.length - 1);
    bins[bin] = (bins[bin] ?? 0) + (counts[index] ?? 0);
  });
  return { least, greatest, bins };
}

function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}
