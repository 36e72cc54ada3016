/** What a column's values are, and how they are spread. */
import { compareText } from "../text/wording.js";

export interface Histogram {
  readonly least: string;
  readonly greatest: string;
  /** How many values fall into each of some equal steps between the two. */
  readonly bins: readonly number[];
}

export interface Profile {
  readonly type: "integer" | "number" | "date" | "boolean" | "text" | "empty";
  readonly missing: number;
  readonly distinct: number;
  /** For numbers and dates that are not all the same. */
  readonly histogram?: Histogram;
  readonly commonest: readonly (readonly [value: string, count: number])[];
}

const BINS = 16;
const MAX_COMMONEST = 3;
const MISSING = /^(|NA|N\/A|#N\/A|NaN|null|NULL)$/;
/** Digits that start with 0, such as `0301`, are a code. */
const INTEGER = /^[-+]?(0|[1-9]\d*)$/;
const NUMBER = /^[-+]?((0|[1-9]\d*)([.,]\d*)?|\.\d+)(e[-+]?\d+)?$/i;
/** A comma before three digits may group thousands, and is a decimal mark only if other values show it to be. */
const GROUPED = /^[-+]?[1-9]\d{0,2},\d{3}$/;
const DATE = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[-+]\d\d:\d\d)?)?$/;

const numberOf = (value: string): number => Number(value.replace(",", "."));
/** A time with no zone is taken as UTC, so that the machine's own zone changes nothing. */
const timeOf = (value: string): number => Date.parse(value.replace(" ", "T").replace(/T[\d:.]+$/, "$&Z"));

export function profileOf(values: readonly string[]): Profile {
  const present = values.filter((value) => !MISSING.test(value));
  const tally = new Map<string, number>();
  for (const value of present) tally.set(value, (tally.get(value) ?? 0) + 1);
  const type = typeOf([...tally.keys()]);
  const isOrdered = ["integer", "number", "date"].includes(type);
  return {
    type,
    missing: values.length - present.length,
    distinct: tally.size,
    histogram: isOrdered ? histogramOf(tally, type) : undefined,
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

function typeOf(values: readonly string[]): Profile["type"] {
  const all = (form: RegExp): boolean => values.every((value) => form.test(value));
  if (values.length === 0) return "empty";
  if (all(INTEGER)) return "integer";
  if (all(NUMBER)) {
    const commas = values.filter((value) => value.includes(","));
    return commas.length > 0 && commas.every((value) => GROUPED.test(value)) ? "text" : "number";
  }
  if (all(DATE)) return "date";
  return all(/^(true|false)$/i) ? "boolean" : "text";
}

function histogramOf(tally: ReadonlyMap<string, number>, type: Profile["type"]): Histogram | undefined {
  const positionOf = type === "date" ? timeOf : numberOf;
  const points = [...tally].map(([value, count]) => ({ value, count, at: positionOf(value) }));
  if (points.some(({ at }) => !Number.isFinite(at))) return undefined;
  const least = points.reduce((best, point) => (point.at < best.at ? point : best));
  const greatest = points.reduce((best, point) => (point.at > best.at ? point : best));
  const span = greatest.at - least.at;
  if (span === 0 || !Number.isFinite(span)) return undefined;
  // Each step holds equally many integers, or evenly spread values would give uneven bars.
  const step = type === "integer" ? Math.ceil((span + 1) / BINS) : span / BINS;
  const bins = new Array<number>(type === "integer" ? Math.ceil((span + 1) / step) : BINS).fill(0);
  for (const { at, count } of points) {
    const bin = Math.min(Math.floor((at - least.at) / step), bins.length - 1);
    bins[bin] = (bins[bin] ?? 0) + count;
  }
  return { least: least.value, greatest: greatest.value, bins };
}
