/** What a cell's text means: no value, a number or a date. A text that can be read in two ways is read in neither. */

export type DecimalMark = "." | ",";

/** As R, pandas, BIDS, databases and Excel write it. */
const MISSING =
  /^(|NA|<NA>|N\/A|n\/a|-?NaN|-?nan|NAN|NaT|null|NULL|\\N|-?1\.#(IND|QNAN)|#(N\/A( N\/A)?|NA|NV|NAME\?|(DIV\/0|VALUE|NUM|REF|NULL)!))$/;
const COUNTRY_NAME = /country|iso|continent|nation|land/i;
const MIN_CODES = 20;
/** Digits that start with 0, such as `0301`, are a code. The mark that is not the decimal one may group thousands. */
const NUMBER = {
  ".": /^[-+]?(((0|[1-9]\d*|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?|\.\d+)(e[-+]?\d+)?|inf(inity)?)$/i,
  ",": /^[-+]?((0|[1-9]\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d+)?(e[-+]?\d+)?|inf(inity)?)$/i,
};
const MARKS = [".", ","] as const;
/** A double holds every integer of so many digits. */
const MAX_EXACT_DIGITS = 15;
/** The rows of each column that are searched for a table's decimal mark. */
const MAX_MARK_ROWS = 200;
const DATE =
  /^(\d{4}|\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d?)(?:[T ](\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?([AP]M)?(?:Z|UTC|([-+]\d\d):?(\d\d)?)?)?$/;
const ZERO = 0x30;
const DATE_ORDERS = ["ymd", "dmy", "mdy"] as const;

export function isMissing(value: string): boolean {
  // Most values end with a digit, which no marker does, and that is quicker to see.
  const last = value.charCodeAt(value.length - 1);
  return !(last >= ZERO && last <= ZERO + 9) && MISSING.test(value);
}

/** Whether `NA` beside these values, under this name, is Namibia. */
export function areCountryCodes(values: readonly string[], name = ""): boolean {
  if (values.length === 0 || !values.every((value) => /^[A-Z]{2}$/.test(value))) return false;
  if (COUNTRY_NAME.test(name)) return true;
  // Most genotypes, such as AG and TT, are countries too.
  if (values.every((value) => /^[ACGT]+$/.test(value))) return false;
  const regions = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
  return values.every((value) => regions.of(value) !== undefined);
}

/** Whether `NA` would be one more among these codes. A few, such as `M` and `F`, prove nothing. */
export function areShortCodes(values: readonly string[]): boolean {
  const pairs = values.filter((value) => value.length === 2);
  return pairs.length >= MIN_CODES && values.every((value) => /^[A-Z]{1,3}$/.test(value));
}

export interface Numbers {
  readonly mark: DecimalMark;
  readonly numbers: readonly number[];
  /** Whether the values themselves show the mark, as `1,5` does and `1,500` does not. */
  readonly isProven: boolean;
}

/** The values as numbers, once for each decimal mark with which all of them are. */
function numberReadings(values: readonly string[]): Numbers[] {
  const readings = MARKS.flatMap((mark) => {
    const numbers: number[] = [];
    for (const value of values) {
      const number = numberOf(value, mark);
      if (Number.isNaN(number)) return [];
      numbers.push(number);
    }
    return { mark, numbers };
  });
  return readings.map(({ mark, numbers }) => ({
    mark,
    numbers,
    isProven: readings.length === 1 && values.some((value) => value.includes(mark)),
  }));
}

/** What a table says of a column such as `950` and `1.200`, which does not prove its own decimal mark. */
export type TableMark = DecimalMark | "likely point" | "unknown" | "maybe lists";

export function tableMarkOf(columns: readonly (readonly string[])[], separator: string | undefined): TableMark {
  const marks = columns
    .flatMap((values) => numberReadings(values.slice(0, MAX_MARK_ROWS).filter((value) => !isMissing(value))))
    .filter(({ isProven }) => isProven)
    .map(({ mark }) => mark);
  // `1,2` may be a list between commas or beside decimal points, which a file without a separator always has.
  if (marks.includes(",")) return marks.includes(".") || (separator ?? ",") === "," ? "maybe lists" : ",";
  if (marks.includes(".")) return ".";
  // Semicolons are the separator of countries that write decimal commas.
  return separator === ";" ? "unknown" : "likely point";
}

/** The values as numbers; nothing if some are not, or their decimal mark is in doubt. */
export function numbersOf(values: readonly string[], table: TableMark): Numbers | undefined {
  const readings = numberReadings(values);
  const certain = readings.find(({ mark, isProven }) => isProven || mark === table);
  if (certain?.mark === "," && table === "maybe lists") return undefined;
  if (certain !== undefined || readings.length === 0) return certain;
  if (values.some((value) => value.includes(","))) return undefined;
  const pointed = values.filter((value) => value.includes("."));
  // A program that pads decimals, as in `1.200`, would not write `950` beside it.
  const seemsGrouped = pointed.some((value) => value.endsWith("0")) && values.some((value) => /^\d{2,3}$/.test(value));
  return pointed.length > 0 && (table !== "likely point" || seemsGrouped)
    ? undefined
    : readings.find(({ mark }) => mark === ".");
}

/** NaN if it is none. */
export function numberOf(value: string, mark: DecimalMark): number {
  const plain = plainNumberOf(value, mark.charCodeAt(0));
  if (!Number.isNaN(plain) || !NUMBER[mark].test(value)) return plain;
  const ungrouped = value.replaceAll(mark === "." ? "," : ".", "");
  return Number(ungrouped.replace(",", ".").replace(/inf.*/i, "Infinity"));
}

/** Reads the usual number, such as `-12.5`, in a fraction of the time that a pattern and `Number` take. Else NaN. */
function plainNumberOf(value: string, mark: number): number {
  const start = value.startsWith("-") ? 1 : 0;
  if (value.length === start || value.length > MAX_EXACT_DIGITS) return NaN;
  let digits = 0;
  let divisor = 0;
  for (let at = start; at < value.length; at++) {
    const code = value.charCodeAt(at);
    const isAfterLeadingZero = at > start && digits === 0 && divisor === 0;
    if (code >= ZERO && code <= ZERO + 9 && !isAfterLeadingZero) {
      digits = digits * 10 + code - ZERO;
      divisor *= 10;
    } else if (code === mark && divisor === 0 && at > start && at < value.length - 1) {
      divisor = 1;
    } else {
      return NaN;
    }
  }
  return (start === 1 ? -digits : digits) / (divisor || 1);
}

/** The values as times, once for each order of day, month and year in which all of them are dates. */
export function dateReadings(values: readonly string[]): number[][] {
  const orders = DATE_ORDERS.filter((order) => !Number.isNaN(timeOf(values[0] ?? "", order)));
  return orders.map((order) => values.map((value) => timeOf(value, order))).filter((times) => !times.includes(NaN));
}

/** A time with no zone is taken as UTC, so that the machine's own zone changes nothing. */
function timeOf(value: string, order: (typeof DATE_ORDERS)[number]): number {
  const [, first, , second, third, hour = 0, minute = 0, seconds = 0, half, zone = "0", zoneMinutes = 0] =
    DATE.exec(value) ?? [];
  const parts = [first, second, third];
  const year = parts[order.indexOf("y")];
  const month = Number(parts[order.indexOf("m")]) - 1;
  const day = Number(parts[order.indexOf("d")]);
  const date = new Date(0);
  date.setUTCFullYear(Number(year), month, day);
  if (year?.length !== 4 || date.getUTCMonth() !== month || date.getUTCDate() !== day) return NaN;
  const hours = half === undefined ? Number(hour) : (Number(hour) % 12) + (half === "PM" ? 12 : 0);
  const offset = Number(zone) * 60 + Number(zoneMinutes) * (zone.startsWith("-") ? -1 : 1);
  return date.getTime() + ((hours * 60 + Number(minute) - offset) * 60 + Number(seconds)) * 1000;
}
