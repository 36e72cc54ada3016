/** Forms of an ARC's list that accession accepts and arc-validate refuses. */
import { partOf, type Document, type FieldPath } from "../document/document.js";
import type { Place } from "../model/finding.js";
import type { ValidationPackages } from "../model/generated/validation-packages.js";
import type { Release } from "../model/release.js";
import { isStable, isVersion } from "../model/version.js";
import { didYouMean } from "../text/spelling.js";
import { quote, series } from "../text/wording.js";

export type ListEntry = NonNullable<ValidationPackages["validation_packages"]>[number];

const SCHEMA = "https://avpr.nfdi4plants.org/schemas/v1/validation-packages.schema.json";
const SCHEMA_LINE = `\`$schema: "${SCHEMA}"\``;
const TOP_KEYS = ["$schema", "arc_specification", "validation_packages"];
/** How a value starts that is quoted, or is one of JSON's other scalars. */
const ACCEPTED_VALUE = /^(["']|(null|true|false|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)\s*($|[,}#]))/;
/** A number, with the quote around it if it has one. */
const NUMBER = /^(["']?)(-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)\1\s*(?:$|[,}#])/;

/** The line from the start of the value at `place`. */
function writtenAt({ excerpt = "", column = 1 }: Place): string {
  return excerpt.slice(column - 1);
}

function refusal({ file, line = 1 }: Place, what: string, remedy: string): string {
  return `${file}:${line}: arc-validate refuses ${what}. ${remedy}`;
}

export function* listRefusals(text: string, document: Document, list: ValidationPackages): Generator<string> {
  const { $schema, arc_specification: specification, validation_packages: entries } = list;
  const at = (...path: FieldPath): Place => document.locate(path, "key");
  if (/^[ \t]*#/.test(text)) {
    const place = { file: at().file, line: 1 };
    yield refusal(place, "a list whose first line is a comment", "Move the comment to the end, or remove it.");
  }
  for (const key of Object.keys(list).filter((known) => !TOP_KEYS.includes(known))) {
    const remedy = key === "specification" ? "Write `arc_specification:` instead." : "Remove it.";
    yield refusal(at(key), `the key ${quote(key)}`, remedy);
  }
  if ($schema !== undefined && $schema !== SCHEMA) {
    yield refusal(at("$schema"), "this $schema", `Write ${SCHEMA_LINE}.`);
  }
  if (specification !== undefined && !isVersion(specification)) {
    yield refusal(at("arc_specification"), "a version without all three numbers", "Write one such as `2.0.0`.");
  }
  if (entries === undefined && ($schema !== undefined || document.isBlank(["validation_packages"]))) {
    yield refusal(at("validation_packages"), "this way of listing no package", "Write `validation_packages: []`.");
  }
  for (const [index, entry] of (entries ?? []).entries()) {
    yield* entryRefusals(partOf(document, ["validation_packages", index], entry), $schema !== undefined);
  }
}

function* entryRefusals(document: Document<ListEntry>, hasSchema: boolean): Generator<string> {
  const { name, version, roll_forward: roll, inputs } = document.value;
  const at = (key: string): Place => document.locate([key], "key");
  const newer = (["roll_forward", "inputs"] as const).filter((key) => document.value[key] !== undefined);
  for (const key of hasSchema ? [] : newer) {
    yield refusal(
      at(key),
      `${key} without $schema`,
      `Start the file with ${SCHEMA_LINE}, and give every entry a version.`,
    );
  }
  if (hasSchema && version === undefined) {
    yield refusal(
      at("name"),
      "an entry without a version in a list with $schema",
      `Add \`version:\` with one of those that \`accession info ${name}\` lists.`,
    );
  }
  if (version !== undefined && !isStable(version) && roll !== undefined && roll !== "disable") {
    yield refusal(
      at("roll_forward"),
      "roll_forward on a version with a suffix",
      `Remove this line; exactly ${version} is used.`,
    );
  }
  for (const [id, value] of Object.entries(inputs ?? {})) {
    const place = document.locate(["inputs", id]);
    if (ACCEPTED_VALUE.test(writtenAt(place))) continue;
    yield refusal(
      place,
      "this value as it is written, since text must be quoted",
      `Write \`${id}: ${JSON.stringify(value)}\`.`,
    );
  }
}

/** Inputs that `release` does not declare, or declares with another type. Known only once the entry is resolved. */
export function* inputRefusals(
  entry: Document,
  given: Iterable<string>,
  { name, metadata }: Release,
): Generator<string> {
  const declared = (metadata.Inputs ?? []).map(({ id }) => id);
  for (const id of given) {
    const input = metadata.Inputs?.find((known) => known.id === id);
    if (input === undefined) {
      const remedy = `${didYouMean(id, declared)}Remove it, or use one that ${name} takes: ${series(declared, "or") || "it has none"}.`;
      yield refusal(entry.locate(["inputs", id], "key"), `the undeclared input ${quote(id)}`, remedy);
    } else {
      yield* numberRefusals(entry.locate(["inputs", id]), id, input.type.replace("?", ""));
    }
  }
}

function* numberRefusals(place: Place, id: string, type: string): Generator<string> {
  const [, mark, number] = NUMBER.exec(writtenAt(place)) ?? [];
  if (number === undefined || type === "boolean") return;
  if (type === "string" && mark === "") {
    yield refusal(place, "a bare number for an input of the type string", `Write \`${id}: "${number}"\`.`);
  } else if (type !== "string" && mark !== "") {
    yield refusal(place, `a quoted number for an input of the type ${type}`, `Write \`${id}: ${number}\`.`);
  }
}
