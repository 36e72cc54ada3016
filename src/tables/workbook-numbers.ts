/** A workbook stores dates, times and percentages as plain numbers. Only a cell's format tells them apart. */
import { format, getFormatDateInfo, getFormatInfo, isValidFormat } from "numfmt";

export interface NumberFormat {
  /** The whole value. Dates are in ISO 8601, since Excel's own order of day and month depends on who opens the file. */
  readonly value: (stored: string) => string;
  /** What Excel shows, where that may be something else. */
  readonly shown?: (value: string) => string;
}

/** Excel's own limits. */
const MAX_DIGITS = 15;
const MAX_PATTERN_LENGTH = 255;
const MAX_SERIAL = 2_958_465;
const DAYS_FROM_1900_TO_1904 = 1462;

export const GENERAL: NumberFormat = {
  value(stored) {
    // A long run of digits is an id that a script wrote, which rounding would spoil.
    if (/^-?[1-9]\d*$/.test(stored) || !Number.isFinite(Number(stored))) return stored;
    return String(Number(Number(stored).toPrecision(MAX_DIGITS)));
  },
};

export function numberFormat(pattern: string, is1904: boolean): NumberFormat {
  if (pattern.length > MAX_PATTERN_LENGTH || /^(general|@|)$/i.test(pattern) || !isValidFormat(pattern)) return GENERAL;
  if (getFormatInfo(pattern).isDate) return { value: momentReader(pattern, is1904) };
  // A format can hide a value, or fail on it.
  const shown = (value: string): string =>
    format(pattern, Number(value), { throws: false, invalid: "" }).trim() || value;
  return { value: GENERAL.value, shown: (value) => (String(Number(value)) === value ? shown(value) : value) };
}

function momentReader(pattern: string, is1904: boolean): NumberFormat["value"] {
  const { year, month, day } = getFormatDateInfo(pattern);
  const hasDate = year || month || day;
  const isElapsed = /\[(h+|m+|s+)\]/i.test(pattern);
  const seconds = /s\]?\.0/i.test(pattern) ? "ss.000" : "ss";
  return (stored) => {
    const days = Number(stored);
    if (!(Math.abs(days) <= MAX_SERIAL)) return GENERAL.value(stored);
    // A time with no date lies on day 0, and a sum of times not far after it.
    if (isElapsed || (hasDate ? days >= 0 && days < 1 && !is1904 : days < 366)) {
      const time = format(`[hh]:mm:${seconds}`, Math.abs(days)).replace(/:00(\.000)?$/, "");
      return days < 0 ? `-${time}` : time;
    }
    const serial = days + (is1904 ? DAYS_FROM_1900_TO_1904 : 0);
    // Excel counts a 29 February 1900, and has no earlier years. Scripts write those as if it did not.
    const moment = format(`yyyy-mm-dd"T"hh:mm:${seconds}`, serial, { leap1900: serial >= 1 });
    return moment.replace(/T00:00:00(\.000)?$/, "");
  };
}
