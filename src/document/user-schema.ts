/** JSON Schemas that arrive at run time: a registry's policy, or a schema inside a package. `$ref` fetches nothing. */
import { Ajv, MissingRefError } from "ajv";
import formats from "ajv-formats";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import { errorCode, errorMessage } from "../model/errors.js";
import { finding, Refusal, type Finding } from "../model/finding.js";
import { isRecord, type JsonSchema, type Validator } from "../model/json-schema.js";
import { MAX_SCHEMA_SECONDS } from "../model/limits.js";
import { didYouMean } from "../text/spelling.js";
import { quote, series } from "../text/wording.js";
import { fieldName, withValue, type Document, type FieldPath } from "./document.js";
import { withTimeLimit } from "./time-limit.js";
import { validated } from "./violations.js";

interface SchemaOptions {
  /** Refuses unknown keywords and formats, which JSON Schema would ignore, so that a typo cannot switch a rule off. */
  readonly strict?: boolean;
  /** Formats to add or replace. */
  readonly formats?: Readonly<Record<string, RegExp>>;
}

const ONE_SCHEMA = [
  "items",
  "additionalItems",
  "unevaluatedItems",
  "contains",
  "additionalProperties",
  "unevaluatedProperties",
  "propertyNames",
  "not",
  "if",
  "then",
  "else",
];
const TYPES = ["string", "number", "integer", "boolean", "array", "object", "null"];
const LISTS = ["allOf", "anyOf", "oneOf", "prefixItems", "items"];
const MAPS = ["properties", "patternProperties", "dependentSchemas", "$defs", "definitions"];

function* subschemas(schema: unknown, path: FieldPath = []): Generator<[Record<string, unknown>, FieldPath]> {
  if (!isRecord(schema)) return;
  yield [schema, path];
  for (const [keyword, value] of Object.entries(schema)) {
    if (Array.isArray(value) && LISTS.includes(keyword)) {
      for (const [at, item] of value.entries()) yield* subschemas(item, [...path, keyword, at]);
    } else if (isRecord(value) && MAPS.includes(keyword)) {
      for (const [key, item] of Object.entries(value)) yield* subschemas(item, [...path, keyword, key]);
    } else if (ONE_SCHEMA.includes(keyword)) yield* subschemas(value, [...path, keyword]);
  }
}

/** A pattern or a recursive schema can be written to run for ever. */
function refusingTimeout<T>(document: Document, work: () => T): T {
  try {
    return withTimeLimit(work);
  } catch (error) {
    if (errorCode(error) !== "ERR_SCRIPT_EXECUTION_TIMEOUT" && !errorMessage(error).includes("call stack")) throw error;
    throw new Refusal(
      "limit",
      document.locate([]),
      `Applying this schema never ends, or takes more than ${MAX_SCHEMA_SECONDS} s.`,
      "Simplify its patterns and references.",
    );
  }
}

function dialectOf($schema: string): typeof Ajv | typeof Ajv2019 | typeof Ajv2020 {
  if (/draft-0\d/.test($schema)) return Ajv;
  return $schema.includes("2019-09") ? Ajv2019 : Ajv2020;
}

/** Compiling a dialect's meta-schema is slow, so one instance of each is kept for that alone. */
const metaValidators = new Map<unknown, Validator<JsonSchema>>();

/** Adds what is wrong with the schema to `findings`, and returns its validator if nothing is. */
export function compileSchema(
  document: Document,
  findings: Finding[],
  options: SchemaOptions = {},
): Validator<unknown> | undefined {
  if (!isRecord(document.value)) {
    findings.push(
      finding(
        "schema",
        document.locate([]),
        "This is not a JSON Schema; expected a set of keywords.",
        'Write one such as `{ "type": "object" }`.',
      ),
    );
    return undefined;
  }
  // ajv's own $async would make every value pass.
  const { $schema, $async, ...schema } = document.value;
  const Dialect = dialectOf(String($schema));
  const settings = {
    allErrors: true,
    verbose: true,
    messages: false,
    strict: false,
    logger: false,
    ownProperties: true,
    validateSchema: false,
  } as const;
  const ajv = new Dialect(settings);
  formats.default(ajv);
  for (const [name, pattern] of Object.entries(options.formats ?? {})) ajv.addFormat(name, pattern);

  const defaultMeta = ajv.defaultMeta() as string;
  const meta = metaValidators.get(Dialect) ?? (new Dialect(settings).getSchema(defaultMeta) as Validator<JsonSchema>);
  metaValidators.set(Dialect, meta);
  const before = findings.length;
  for (const [part, path] of subschemas(schema)) {
    findings.push(...partFaults(part, path, document, options.strict ? ajv : undefined));
  }
  validated(withValue(document, schema), meta, findings);
  if (findings.length > before) return undefined;

  try {
    const compiled = refusingTimeout(document, () => ajv.compile(schema)) as Validator<unknown>;
    const validate = (value: unknown): value is unknown => refusingTimeout(document, () => compiled(value));
    return Object.defineProperties(validate, {
      schema: { value: schema },
      dialect: { value: defaultMeta },
      errors: { get: () => compiled.errors },
    }) as Validator<unknown>;
  } catch (error) {
    findings.push(error instanceof Refusal ? error.finding : compileFault(error, schema, document));
    return undefined;
  }
}

/** With `known`, keywords and formats that it lacks are faults too. */
function* partFaults(
  part: Record<string, unknown>,
  path: FieldPath,
  document: Document,
  known: Pick<Ajv, "RULES" | "formats"> | undefined,
): Generator<Finding> {
  // Checked here, because the meta-schema's error for a wrong type is only a list of alternatives.
  for (const type of [part.type ?? []].flat()) {
    if (typeof type === "string" && TYPES.includes(type)) continue;
    const hint = `${didYouMean(JSON.stringify(type).replaceAll('"', ""), TYPES)}The types are ${series(TYPES, "and")}.`;
    yield {
      ...finding(
        "schema",
        document.locate([...path, "type"]),
        `JSON Schema has no type ${JSON.stringify(type)}.`,
        hint,
      ),
      field: fieldName([...path, "type"]),
    };
  }
  try {
    if (typeof part.pattern === "string") new RegExp(part.pattern, "u");
  } catch (error) {
    yield finding(
      "schema",
      document.locate([...path, "pattern"]),
      `${errorMessage(error)}.`,
      "Write it as a JavaScript regular expression, with a backslash only before special characters.",
    );
  }
  if (known === undefined) return;
  const keywords = [...Object.keys(known.RULES.keywords), "$anchor"];
  const knownFormats = Object.keys(known.formats);
  for (const keyword of Object.keys(part).filter((key) => !keywords.includes(key) && !key.startsWith("x-"))) {
    const hint =
      didYouMean(keyword, keywords).trim() || "Remove it. If it is a field's name, put it under `properties`.";
    yield finding(
      "schema",
      document.locate([...path, keyword], "key"),
      `JSON Schema has no keyword ${quote(keyword)}.`,
      hint,
    );
  }
  if (typeof part.format === "string" && !knownFormats.includes(part.format)) {
    yield finding(
      "schema",
      document.locate([...path, "format"]),
      `There is no format ${quote(part.format)}.`,
      `${didYouMean(part.format, knownFormats)}Otherwise use \`pattern\`.`,
    );
  }
}

function compileFault(error: unknown, schema: JsonSchema, document: Document): Finding {
  if (!(error instanceof MissingRefError)) {
    return finding(
      "schema",
      document.locate([]),
      `The schema cannot be used: ${errorMessage(error)}.`,
      "Check it against JSON Schema 2020-12.",
    );
  }
  const [, path = []] =
    [...subschemas(schema)].find(
      ([{ $ref }]) => typeof $ref === "string" && error.missingRef.endsWith($ref.replace(/^\.\/|#$/g, "")),
    ) ?? [];
  return finding(
    "schema",
    document.locate([...path, "$ref"]),
    `The reference ${quote(error.missingRef)} leads nowhere inside this schema, and nothing is fetched.`,
    "Copy what it refers to under `$defs`, and write `#/$defs/<name>`.",
  );
}
