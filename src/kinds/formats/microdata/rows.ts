import type { Microdata } from "../../../model/generated/microdata.js";
import { firstOf, type StagedFile } from "../../../model/release.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { forEachRow } from "../../../tables/rows.js";
import { dayNumber, isDecimal } from "../../../text/literals.js";
import { count, quote } from "../../../text/wording.js";
import { checkDialect, COLUMNS, detectDialect, LAYOUT, nonDataRowFault, type Fault } from "./dialect.js";
import { OPEN, Periods } from "./periods.js";

/** microdata.no counts days in 16 bits. */
const MAX_DAYS_FROM_EPOCH = 2 ** 15;

interface Temporality {
  readonly rule: string;
  accepts(start: number | undefined, stop: number | undefined): boolean;
  /** What it means when a unit has two periods that share a day. */
  readonly clash: string;
}

const TEMPORALITIES: Readonly<Record<Microdata["temporalityType"], Temporality>> = {
  FIXED: {
    rule: "no start date",
    // microdata-tools once required a stop date, and now ignores it.
    accepts: (start) => start === undefined,
    clash: "This unit already has a row",
  },
  STATUS: {
    rule: "a start date, and the same stop date",
    accepts: (start, stop) => start !== undefined && stop === start,
    clash: "This unit already has a row for this date",
  },
  ACCUMULATED: {
    rule: "a start date, and a later stop date",
    accepts: (start, stop) => start !== undefined && stop !== undefined && stop > start,
    clash: "This period overlaps one of the same unit",
  },
  EVENT: {
    rule: "a start date, and a stop date that is empty or not before it",
    accepts: (start, stop) => start !== undefined && (stop ?? OPEN) >= start,
    clash: "This period overlaps one of the same unit",
  },
};

const DATA_TYPES = {
  STRING: ["text", (): boolean => true],
  LONG: [
    "a whole number",
    (text: string): boolean =>
      /^[+-]?\d+$/.test(text) && (text.length < 19 || BigInt.asIntN(64, BigInt(text)) === BigInt(text)),
  ],
  DOUBLE: ["a number with a decimal point", isDecimal],
  DATE: ["a date as YYYY-MM-DD", (text: string): boolean => dayNumber(text) !== undefined],
} as const;

/** Streams the data file. Without valid metadata, only its layout is checked. */
export async function checkRows(
  folder: PackageFolder,
  { path, content }: StagedFile,
  metadata: Microdata | undefined,
): Promise<void> {
  const { file } = folder.place(path);
  const report = (line: number | undefined, [message, hint]: Fault): void =>
    folder.report("content", { file, line }, message, hint);
  const checker = metadata && new RowChecker(metadata);
  const dialect = await detectDialect(file, content);
  checkDialect(folder, file, dialect);
  let rows = 0;
  const completed = await folder.attempt(async () => {
    await forEachRow(file, content, dialect.delimiter, (row) => {
      const { cells, line } = row;
      const fault = nonDataRowFault(row, dialect) ?? layoutFault(cells) ?? checker?.check(cells, line);
      if (fault !== undefined) report(line, fault);
      rows++;
      return true;
    });
    return true;
  });
  if (completed && rows === 0) report(undefined, ["The file has no rows.", LAYOUT]);
  if (checker === undefined || metadata === undefined) return;
  const { temporalityType } = metadata;
  for (const [line, other] of checker.periods.overlaps()) {
    report(line, [
      `${TEMPORALITIES[temporalityType].clash}, on line ${other}, which ${temporalityType} data does not allow.`,
      "Remove one row, or change the dates. Sharing a day counts, and a period with no stop date must be the last.",
    ]);
  }
  if (checker.onlyOpenPeriods) {
    report(undefined, [
      "No row has a stop date, and microdata.no refuses such a file.",
      "End at least one period, or use the temporalityType STATUS.",
    ]);
  }
}

/** microdata.no takes spaces off every cell, and tabs off those that are not text. A blank date is not an empty one. */
function trimmed(cell: string, isText: boolean): string {
  const isPadding = (character: string | undefined): boolean => character === " " || (!isText && character === "\t");
  let start = 0;
  let end = cell.length;
  while (isPadding(cell[start])) start++;
  while (isPadding(cell[end - 1])) end--;
  return start < end ? cell.slice(start, end) : cell;
}

function layoutFault(cells: readonly string[]): Fault | undefined {
  if (cells.length !== COLUMNS.length) {
    return [`The row has ${count(cells.length, "column")}; expected 5, the last of which may be empty.`, LAYOUT];
  }
  const empty = [0, 1].find((at) => cells[at]?.trim() === "");
  return empty === undefined ? undefined : [`The ${COLUMNS[empty] ?? ""} is empty.`, "Fill it in, or remove the row."];
}

class RowChecker {
  readonly periods = new Periods();
  readonly #dataType: keyof typeof DATA_TYPES;
  readonly #codes: ReadonlySet<string> | undefined;
  #open = 0;
  #closed = 0;

  constructor(private readonly metadata: Microdata) {
    const { dataType = "STRING", valueDomain: { codeList, sentinelAndMissingValues = [] } = {} } = firstOf(
      metadata.measureVariables,
    );
    this.#dataType = dataType;
    this.#codes = codeList && new Set([...codeList, ...sentinelAndMissingValues].map(({ code }) => String(code)));
  }

  get onlyOpenPeriods(): boolean {
    return this.#open > 0 && this.#closed === 0;
  }

  check(cells: readonly string[], line: number): Fault | undefined {
    const isText = [true, this.#dataType === "STRING"];
    const [unit = "", value = "", from = "", to = ""] = cells.map((cell, at) => trimmed(cell, isText[at] ?? false));
    const start = dayNumber(from);
    const stop = dayNumber(to);
    const { temporalityType } = this.metadata;
    const temporality = TEMPORALITIES[temporalityType];
    const dateFault = this.#dateFault("start", from, start) ?? this.#dateFault("stop", to, stop);
    if (to !== "") this.#closed++;
    if (dateFault !== undefined) return dateFault;
    if (!temporality.accepts(start, stop)) {
      return [
        `The row's dates do not fit ${temporalityType} data; expected ${temporality.rule}.`,
        "Correct the dates, or the temporalityType.",
      ];
    }
    if (from !== "" && to === "") this.#open++;
    // A FIXED row stands for all time.
    this.periods.add(unit, start ?? -OPEN, start === undefined ? OPEN : (stop ?? OPEN), line);

    const [expected, accepts] = DATA_TYPES[this.#dataType];
    if (!accepts(value)) {
      return [
        `The value${this.#shown(value)} is not ${expected}, as the dataType ${this.#dataType} requires.`,
        "Correct it, or the dataType.",
      ];
    }
    const code = this.#dataType === "LONG" ? String(BigInt(value)) : value;
    return this.#codes?.has(code) === false
      ? [
          `The value${this.#shown(value)} is not in the code list.`,
          "Correct it, or add it to codeList or sentinelAndMissingValues.",
        ]
      : undefined;
  }

  #dateFault(column: string, text: string, day: number | undefined): Fault | undefined {
    if (text !== "" && day === undefined) {
      return [
        `The ${column} date${this.#shown(text)} is not a date as YYYY-MM-DD.`,
        "Write it as in `2026-01-31`. A spreadsheet may have changed its form.",
      ];
    }
    const inRange = day === undefined || (day >= -MAX_DAYS_FROM_EPOCH && day < MAX_DAYS_FROM_EPOCH);
    return inRange
      ? undefined
      : [
          `The ${column} date${this.#shown(text)} is outside what microdata.no can hold, about 1880 to 2059.`,
          "Correct it. For a period that has not ended, leave the stop date empty.",
        ];
  }

  /** Findings end up in logs and comments, which must not repeat data that is not public. */
  #shown(text: string): string {
    return this.metadata.sensitivityLevel === "PUBLIC" ? ` ${quote(text)}` : "";
  }
}
