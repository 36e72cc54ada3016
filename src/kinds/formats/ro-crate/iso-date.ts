import { dayNumber, isPartialDate } from "../../../text/literals.js";

const CALENDAR_DAY = /^(\d{4})(-?)(\d\d)\2(\d\d)$/;
const ORDINAL_DAY = /^(\d{4})-?(\d{3})$/;
const WEEK = /^(\d{4})(-?)W(\d\d)(?:\2([1-7]))?$/;
const CLOCK = /^(?:(?:[01]\d|2[0-3])(?:(:?)[0-5]\d(?:\1[0-5]\d)?)?(?:[.,]\d+)?|24(?::?00){1,2})$/;
const ZONE = /(?:Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)$/i;

/** Whether text is a real calendar, ordinal or week date of ISO 8601, basic or extended, with or without a time. */
export function isIsoDate(text: string): boolean {
  const [date = "", time, ...rest] = text.split("T");
  if (time === undefined) return isDay(date) || isPartialDate(date) || isWeek(date);
  return rest.length === 0 && isDay(date) && CLOCK.test(time.replace(ZONE, ""));
}

/** The ISO 8601 form of two near misses that readers of crates accept: a space for the `T`, and `YYYYMM`. */
export function correctedDate(text: string): string | undefined {
  const mended = text.replace(" ", "T").replace(/^(\d{4})(\d\d)$/, "$1-$2");
  return isIsoDate(mended) ? mended : undefined;
}

function isDay(text: string): boolean {
  if (CALENDAR_DAY.test(text)) return dayNumber(text.replace(CALENDAR_DAY, "$1-$3-$4")) !== undefined;
  const [, year, day] = ORDINAL_DAY.exec(text) ?? [];
  if (year === undefined) return isWeek(text) && WEEK.exec(text)?.[4] !== undefined;
  const isLeapYear = dayNumber(`${year}-02-29`) !== undefined;
  return Number(day) >= 1 && Number(day) <= (isLeapYear ? 366 : 365);
}

function isWeek(text: string): boolean {
  const [, year, , week] = WEEK.exec(text) ?? [];
  if (year === undefined) return false;
  // A year has 53 weeks if it begins or ends on a Thursday.
  const isLongYear = ["01-01", "12-31"].some((day) => new Date(`${year}-${day}`).getUTCDay() === 4);
  return Number(week) >= 1 && Number(week) <= (isLongYear ? 53 : 52);
}
