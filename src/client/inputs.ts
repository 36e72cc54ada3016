import { UsageError } from "../model/errors.js";
import type { Metadata } from "../model/release.js";
import { isDecimal } from "../text/numeral.js";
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

/** A script's arguments for these values, in CWL's order: by position, then by id. */
export function inputArguments({ Name, Inputs = [] }: Metadata, values: ReadonlyMap<string, string>): string[] {
  const ids = Inputs.map(({ id }) => id);
  for (const id of values.keys()) {
    if (!ids.includes(id)) {
      throw new UsageError(
        `${Name} has no input ${quote(id)}.`,
        `${didYouMean(id, ids)}It takes ${series(ids, "and") || "none"}.`,
      );
    }
  }
  const ordered = Inputs.toSorted(
    (a, b) => (a.inputBinding.position ?? 0) - (b.inputBinding.position ?? 0) || compareText(a.id, b.id),
  );
  return ordered.flatMap((input) => argumentsFor(Name, input, values.get(input.id)));
}

function argumentsFor(
  name: string,
  { id, type, inputBinding: { prefix } }: Input,
  value: string | undefined,
): string[] {
  const base = type.replace("?", "");
  const [expected, accepts] = TYPES.get(base) ?? ["a type that this version of accession knows", () => false];
  const hint = `Give \`--input ${id}=<value>\`, or set it under \`inputs:\` in the ARC's list.`;
  if (value === undefined) {
    if (type.endsWith("?")) return [];
    throw new UsageError(`${name} needs the input ${id}: ${expected}.`, hint);
  }
  if (!accepts(value)) {
    throw new UsageError(`The input ${id} of ${name} is ${quote(value)}; expected ${expected}.`, hint);
  }
  if (base !== "boolean") return [prefix, value];
  return value.toLowerCase() === "true" ? [prefix] : [];
}
