/** Puts values, and what a schema wants of them, into words. ajv's own wording is never shown. */
import { isRecord, own, type JsonSchema, type Violation } from "../model/json-schema.js";
import { count, firstFew, quote, series, shorten } from "../text/wording.js";

const TYPES: Readonly<Record<string, string>> = {
  string: "text",
  integer: "a whole number",
  number: "a number",
  boolean: "true or false",
  array: "a list",
  object: "a set of fields",
  null: "null",
};

const FORMATS: Readonly<Record<string, readonly [phrase: string, example: string]>> = {
  date: ["a date as YYYY-MM-DD", "2026-01-31"],
  time: ["a time as hh:mm:ss", "09:30:00"],
  "date-time": ["a date and time in ISO 8601", "2026-01-31T09:30:00Z"],
  email: ["an e-mail address", "you@example.org"],
  uri: ["a full URI", "https://example.org"],
  uuid: ["a UUID", "123e4567-e89b-42d3-a456-426614174000"],
};

const COMPARISONS: Readonly<Record<string, string>> = {
  ">=": "of at least",
  ">": "above",
  "<=": "of at most",
  "<": "below",
};

const literal = (value: unknown): string =>
  typeof value === "string" ? quote(value) : shorten(JSON.stringify(value), 120);

export function describeValue(value: unknown): string {
  if (value === "") return "empty";
  if (Array.isArray(value)) return value.length === 0 ? "an empty list" : `a list of ${count(value.length, "item")}`;
  if (isRecord(value)) {
    const keys = Object.keys(value);
    return keys.length === 0 ? "an empty set of fields" : `a set of fields (${shorten(keys.join(", "), 80)})`;
  }
  const long = typeof value === "string" && value.length > 100;
  return long ? `${quote(value)} (${count(value.trim().split(/\s+/).length, "word")})` : literal(value);
}

export function describeSchema(schema: JsonSchema | undefined): string {
  if (schema?.title !== undefined) return schema.title;
  if (schema !== undefined && "const" in schema) return literal(schema.const);
  if (schema?.enum !== undefined) return describeChoice(schema.enum);
  const format = own(FORMATS, String(schema?.format));
  if (format !== undefined) return format[0];
  if (typeof schema?.pattern === "string") return `text that matches ${schema.pattern}`;
  const alternatives = schema?.anyOf ?? schema?.oneOf;
  if (alternatives !== undefined) return series([...new Set(alternatives.map(describeSchema))], "or");
  const fields = (schema?.required ?? []).map((key) => {
    const field = own(schema?.properties, key);
    return field !== undefined && ["const", "enum", "pattern"].some((keyword) => keyword in field)
      ? `${key} as ${describeSchema(field)}`
      : key;
  });
  return fields.length > 0 ? `a set of fields with ${series(fields, "and")}` : describeTypes(schema?.type);
}

function describeTypes(type: JsonSchema["type"]): string {
  return (
    series(
      [type ?? []].flat().map((name) => own(TYPES, name) ?? name),
      "or",
    ) || "a value"
  );
}

function describeChoice(values: readonly unknown[]): string {
  const shown = firstFew(values.map(literal), 24, "other");
  return `${values.length > 2 ? "one of " : ""}${series(shown, "or")}`;
}

type Describe = (violation: Violation) => string;

function describeLimit({ keyword, params }: Violation, noun: string): string {
  const bound = keyword.startsWith("min") ? "at least" : "at most";
  return `${bound} ${count(Number(params.limit), noun)}`;
}

const describeRange: Describe = ({ params }) => {
  const comparison = own(COMPARISONS, String(params.comparison)) ?? "";
  return `a number ${comparison} ${Number(params.limit)}`;
};

const describeLength: Describe = (violation) => {
  const isNotEmpty = violation.keyword === "minLength" && violation.params.limit === 1;
  if (isNotEmpty) return describeSchema({ type: "string", ...violation.parentSchema });
  return `text of ${describeLimit(violation, "character")}`;
};

const describeItems: Describe = (violation) => `a list of ${describeLimit(violation, "item")}`;
const describeFields: Describe = (violation) => `a set of ${describeLimit(violation, "field")}`;

const describeRepeat: Describe = ({ params }) => {
  const positions = [Number(params.i) + 1, Number(params.j) + 1];
  return `a list without repeats (items ${Math.min(...positions)} and ${Math.max(...positions)} are the same)`;
};

const describeContains: Describe = ({ params, parentSchema }) => {
  const least = `at least ${Number(params.minContains)}`;
  const most = params.maxContains === undefined ? "" : ` and at most ${Number(params.maxContains)}`;
  return `a list with ${least}${most} of this item: ${describeSchema(parentSchema?.contains)}`;
};

const describeNot: Describe = ({ schema, parentSchema }) => {
  const forbidden = describeSchema(isRecord(schema) ? schema : undefined);
  return parentSchema?.title ?? `anything but ${forbidden}`;
};

const describeOneOf: Describe = ({ params, parentSchema }) => {
  const alternatives = describeSchema(parentSchema);
  return params.passingSchemas ? `only one of these: ${alternatives}` : alternatives;
};

const BY_KEYWORD: Readonly<Record<string, Describe>> = {
  const: ({ schema }) => literal(schema),
  enum: ({ parentSchema }) => describeChoice(parentSchema?.enum ?? []),
  minimum: describeRange,
  maximum: describeRange,
  exclusiveMinimum: describeRange,
  exclusiveMaximum: describeRange,
  multipleOf: ({ schema }) => `a multiple of ${literal(schema)}`,
  minLength: describeLength,
  maxLength: describeLength,
  minItems: describeItems,
  maxItems: describeItems,
  items: describeItems,
  additionalItems: describeItems,
  unevaluatedItems: describeItems,
  minProperties: describeFields,
  maxProperties: describeFields,
  uniqueItems: describeRepeat,
  contains: describeContains,
  not: describeNot,
  oneOf: describeOneOf,
  "false schema": () => "no value",
  format: ({ schema }) => own(FORMATS, String(schema))?.[0] ?? `text in the format ${literal(schema)}`,
};

/** What was expected, as a noun phrase. */
export function describeViolation(violation: Violation): string {
  const describe = own(BY_KEYWORD, violation.keyword);
  return describe === undefined ? describeSchema(violation.parentSchema) : describe(violation);
}

/** A value that the schema would accept, if one can be told. */
export function exampleOf(schema: JsonSchema | undefined): unknown {
  if (schema === undefined) return undefined;
  const given = schema.examples?.[0] ?? schema.const ?? schema.enum?.[0] ?? own(FORMATS, String(schema.format))?.[1];
  if (given !== undefined) return given;
  if (schema.type === "boolean") return true;
  if (schema.type === "array") {
    const item = exampleOf(schema.items);
    return item === undefined ? undefined : [item];
  }
  const fields = (schema.required ?? []).map((key) => [key, exampleOf(own(schema.properties, key))] as const);
  return fields.length > 0 && fields.every(([, value]) => value !== undefined) ? Object.fromEntries(fields) : undefined;
}
