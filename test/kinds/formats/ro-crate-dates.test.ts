import { kindNamed, newDataPackage } from "../../../src/scaffold/data-package.js";
import { isIsoDate } from "../../../src/kinds/formats/ro-crate/iso-date.js";
import { checkPackage } from "../../support/data.js";

test.each([
  ...["2026", "2026-01", "2026-01-31", "20260131", "2026-031", "2024366", "2026-W05", "2026W056", "2026-W53-1"],
  ...["2026-01-31T09", "20260131T093000Z", "2026-01-31T09:30:00.1234567", "2026-01-31T24:00", "2026-031T09:30-0330"],
])("%s is a date", (text) => expect(isIsoDate(text)).toBe(true));

test.each([
  ...["", "31.01.2026", "2026 01 31", "2026-0131", "2026-13", "20260230", "2026-366", "2025-W53", "2026-W05-8"],
  ...["T09:30", "2026-01T09:30", "2026-01-31T", "2026-01-31T25:00", "2026-01-31T09:60", "2026-01-31T09:30:61"],
  ...["2026-01-31T24:01", "2026-01-31T09:30+25:00", "2026-01-31T09T10"],
])("%j is not", (text) => expect(isIsoDate(text)).toBe(false));

test("a new crate states the day on which it was made", async () => {
  const written = await newDataPackage(
    kindNamed("ro-crate"),
    { name: "leaf", version: "1.0.0" },
    new Date("2031-05-06"),
  );
  const { record } = await checkPackage(Object.fromEntries(written.map(({ path, content }) => [path, content])));
  expect(record.metadata.Issued).toBe("2031-05-06");
});
