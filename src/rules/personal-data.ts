import { pathInRegistry, type TableColumn } from "../kinds/kind.js";
import type { Fault } from "../model/finding.js";
import { textsWithin } from "../model/json-schema.js";
import { quote } from "../text/wording.js";
import type { RegistryRule } from "./rule.js";

/** The last part is letters, unlike in `leaf@1.0.0`. A user in a URL, or in `git@host:path`, is no address. */
const ADDRESS =
  /(?<![\p{L}\p{N}._%+/'-])[\p{L}\p{N}._%+'-]+@(?!\d+\.\d+\.\d|\dx\.)(?:[\p{L}\p{N}-]+\.)+\p{L}{2,}(?![\p{L}\p{N}]|:\S)/gu;
/** These two are matched against a column's name as lower-case words. */
const ADDRESS_NAME = /\be ?mail( address)?$/;
const BIRTH_NAME =
  /\b(d ?o ?b|date ?of ?birth|birth ?(date|day|dt)|(date|dt) birth|brthdtc|geburts(datum|tag)|date (de )?naissance|fecha (de )?nacimiento)\b|^(born( on)?|birth)$/;
/** A date in any order, or a spreadsheet's number for one. A year alone is not a date. */
const DATE = /\d[-/. ]+[\p{L}\d]+[-/., ]+\d|\p{L}{3,}\.? \d+,? \d{4}|^-?\d{5,}(\.\d+)?$/u;
/** Its samples are farm animals, whose `birth date` the format asks for. */
const ANIMAL_KIND = "faang";
const MAX_LABEL_ROWS = 10;

export const personalDataRule: RegistryRule = {
  id: "personal-data",
  level: "warning",
  checks:
    "No column of a CSV, TSV, xlsx, Parquet or SQLite table holds e-mail addresses other than the authors' own, or dates under a name such as `date_of_birth`. It reads as much as the package's page does; of other recorded columns, only the names.",
  why: "Anyone can download a published file, and copies stay even if it is taken down.",
  fix: "Take the column out, or replace it with codes or ages. If it is about no living person, or all have agreed, say so in the pull request.",
  on: {
    async *package({ staged, record, visitColumns }) {
      if (record === undefined || visitColumns === undefined) return;
      const own = new Set(textsWithin(record.metadata.Authors).flatMap(addressesIn));
      const faults: Fault[] = [];
      await visitColumns((column) => {
        const what = personalDataIn(column, own, record.kind);
        if (what === undefined) return;
        faults.push({
          file: pathInRegistry(staged, column),
          message: `${describe(column)} seems to hold ${what}.`,
          hint: "Take the column out, unless it is about no living person or all have agreed. What was pushed stays in git's history, so then open a new pull request from a new branch, and tell the maintainers.",
        });
      });
      yield* faults;
    },
  },
};

function addressesIn(text: string): string[] {
  return text.includes("@") ? (text.toLowerCase().match(ADDRESS) ?? []) : [];
}

function wordsOf(name: string): string {
  return name
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}]+/gu, " ")
    .trim();
}

function personalDataIn({ name, values }: TableColumn, own: ReadonlySet<string>, kind: string): string | undefined {
  // Where the header is in doubt, the name is among the first values.
  const names = (name === undefined ? (values?.slice(0, MAX_LABEL_ROWS) ?? []) : [name]).map(wordsOf);
  const hasOthers = (value: string): boolean => addressesIn(value).some((address) => !own.has(address));
  if (values?.some(hasOthers) ?? names.some((words) => ADDRESS_NAME.test(words))) return "e-mail addresses";
  if (kind === ANIMAL_KIND || !names.some((words) => BIRTH_NAME.test(words))) return undefined;
  return (values?.some((value) => DATE.test(value)) ?? true) ? "dates of birth" : undefined;
}

/** A name with an address in it may be a cell that was taken for a header. */
function describe({ table, name, position }: TableColumn): string {
  const column = name && addressesIn(name).length === 0 ? `The column ${quote(name)}` : `Column ${position}`;
  return table === undefined ? column : `${column} of ${quote(table)}`;
}
