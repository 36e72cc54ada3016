import type { Document } from "../document/document.js";
import { ConfigurationError, UsageError } from "../model/errors.js";
import { finding, type Place } from "../model/finding.js";
import type { Metadata } from "../model/release.js";
import { isDecimal } from "../text/literals.js";
import { didYouMean } from "../text/spelling.js";
import { compareText, quote, series } from "../text/wording.js";

type Input = NonNullable<Metadata["Inputs"]>[number];

const isInteger = (text: string, bits: number): boolean =>
  /^[+-]?\d+$/.test(text) && BigInt.asIntN(bits, BigInt(text)) === BigInt(text);
const isDouble = (text: string): boolean => isDecimal(text) && Number.isFinite(Number(text));

const TYPES = new Map<string, readonly [expected: string, accepts: (text: string) => boolean]>([
  ["boolean", ["true or false", (text) => /^(true|false)$/i.test(text)]],
  ["int", ["a whole number of 32 bits", (text) => isInteger(text, 32)]],
  ["long", ["a whole number of 64 bits", (text) => isInteger(text, 64)]],
  ["float", ["a number such as 0.5", (text) => isDouble(text) && Number.isFinite(Math.fround(Number(text)))]],
  ["double", ["a number such as 0.5", isDouble]],
  ["string", ["text", (text) => !text.includes("\0")]],
]);

/** A script's arguments for these values, in CWL's order: by position, then by id. `entry` is where an ARC lists them. */
export function inputArguments(
  { Name, Inputs = [] }: Metadata,
  values: ReadonlyMap<string, string>,
  entry?: Document,
): string[] {
  const ids = Inputs.map(({ id }) => id);
  for (const id of values.keys()) {
    if (!ids.includes(id)) {
      throw inputError(
        entry?.locate(["inputs", id], "key"),
        `${Name} has no input ${quote(id)}.`,
        `${didYouMean(id, ids)}It takes ${series(ids, "and") || "none"}.`,
      );
    }
  }
  const ordered = Inputs.toSorted(
    (a, b) => (a.inputBinding.position ?? 0) - (b.inputBinding.position ?? 0) || compareText(a.id, b.id),
  );
  return ordered.flatMap((input) => argumentsFor(Name, input, values.get(input.id), entry));
}

function inputError(place: Place | undefined, message: string, hint: string): UsageError {
  if (place === undefined) return new UsageError(message, hint);
  return new ConfigurationError([finding("configuration", place, message, hint)]);
}

function argumentsFor(
  name: string,
  { id, type, inputBinding: { prefix } }: Input,
  value: string | undefined,
  entry: Document | undefined,
): string[] {
  const base = type.replace("?", "");
  const [expected, accepts] = TYPES.get(base) ?? ["a type that this version of accession knows", () => false];
  const hint = `Give \`--input ${id}=<value>\`, or set it under \`inputs:\` in the ARC's list.`;
  if (value === undefined) {
    if (type.endsWith("?")) return [];
    throw new UsageError(`${name} needs the input ${id}: ${expected}.`, hint);
  }
  if (!accepts(value)) {
    const place = entry?.locate(["inputs", id]);
    const remedy = place === undefined ? hint : `Write ${expected} here.`;
    throw inputError(place, `The input ${id} of ${name} is ${quote(value)}; expected ${expected}.`, remedy);
  }
  if (base !== "boolean") return [prefix, value];
  return value.toLowerCase() === "true" ? [prefix] : [];
}
