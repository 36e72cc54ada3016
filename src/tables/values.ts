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
const OTHER_MARK = { ".": ",", ",": "." } as const;
/** The rows of each column that are searched for a table's decimal mark. */
const MAX_MARK_ROWS = 500;
const DATE =
  /^(\d{4}|\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d?)(?:[T ](\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?([AP]M)?(?:Z|UTC|([-+]\d\d):?(\d\d)?)?)?$/;
const DATE_ORDERS = ["ymd", "dmy", "mdy"] as const;

export const isMissing = (value: string): boolean => MISSING.test(value);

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

/** The decimal mark that a column of numbers proves, as `1,5` does and `1,500` does not. */
function provenMark(values: readonly string[]): DecimalMark | undefined {
  return ([".", ","] as const).find(
    (mark) =>
      values.some((value) => value.includes(mark) && !NUMBER[OTHER_MARK[mark]].test(value)) &&
      values.every((value) => NUMBER[mark].test(value)),
  );
}

/** What a table says of a column such as `950` and `1.200`, which does not prove its own decimal mark. */
export type TableMark = DecimalMark | "likely point" | "unknown" | "maybe lists";

export function tableMarkOf(columns: readonly (readonly string[])[], separator: string | undefined): TableMark {
  const marks = columns.map((values) => provenMark(values.slice(0, MAX_MARK_ROWS).filter((cell) => !isMissing(cell))));
  // `1,2` may be a list between commas or beside decimal points, which a file without a separator always has.
  if (marks.includes(",")) return marks.includes(".") || (separator ?? ",") === "," ? "maybe lists" : ",";
  if (marks.includes(".")) return ".";
  // Semicolons are the separator of countries that write decimal commas.
  return separator === ";" ? "unknown" : "likely point";
}

/** The decimal mark with which all these values are numbers; nothing if there is none, or it is in doubt. */
export function decimalMarkOf(values: readonly string[], table: TableMark): DecimalMark | undefined {
  const proven = provenMark(values);
  if (proven === "," && table === "maybe lists") return undefined;
  if (proven !== undefined) return proven;
  if (table === "." || table === ",") return values.every((value) => NUMBER[table].test(value)) ? table : undefined;
  if (!values.every((value) => NUMBER["."].test(value) && !value.includes(","))) return undefined;
  const pointed = values.filter((value) => value.includes("."));
  // A program that pads decimals, as in `1.200`, would not write `950` beside it.
  const seemsGrouped = pointed.some((value) => value.endsWith("0")) && values.some((value) => /^\d{2,3}$/.test(value));
  return pointed.length > 0 && (table !== "likely point" || seemsGrouped) ? undefined : ".";
}

/** `Inf` gives NaN. */
export function numberOf(value: string, mark: DecimalMark): number {
  if (mark === ",") return Number(value.replaceAll(".", "").replace(",", "."));
  return Number(value.includes(",") ? value.replaceAll(",", "") : value);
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
