import { partOf, withValue, type Document, type FieldPath } from "../document/document.js";
import { describeSchema, exampleOf } from "../document/expectation.js";
import { readJson } from "../document/json-document.js";
import { compileSchema } from "../document/user-schema.js";
import { readYaml } from "../document/yaml/document.js";
import { finding, type Finding } from "../model/finding.js";
import { validateFrontmatter } from "../model/generated/frontmatter.js";
import type { Settings } from "../model/generated/settings.js";
import { own, type JsonSchema, type Validator } from "../model/json-schema.js";
import type { Policy } from "../model/policy.js";
import { typos } from "../text/spelling.js";
import { quote } from "../text/wording.js";
import type { SettingsFile } from "./settings.js";

/** Gets the file that a setting names, as its address and bytes. */
type ReadSchemaFile = (reference: string, setting: FieldPath) => Promise<[string, Buffer] | undefined>;

type Entry = NonNullable<Settings["policy"]>[number];

const SHORTHANDS = [
  ["required", "error"],
  ["recommended", "warning"],
] as const;

/** The policies of one configuration file. Its top-level `required` and `recommended` are an entry like the others. */
export async function readPolicies(
  { settings, document }: Required<SettingsFile>,
  readFile: ReadSchemaFile,
  findings: Finding[],
): Promise<Policy[]> {
  const compile = async (given: Entry["schema"], path: FieldPath): Promise<Validator<unknown> | undefined> => {
    if (given === undefined) return undefined;
    const schema =
      typeof given === "string" ? parseSchemaFile(await readFile(given, path)) : partOf(document, path, given);
    return schema && compileSchema(schema, findings, { strict: true });
  };
  const { required, recommended, policy = [] } = settings;
  const entries: [Entry, FieldPath][] = [
    [{ required, recommended }, []],
    ...policy.map((entry, at): [Entry, FieldPath] => [entry, ["policy", at]]),
  ];
  const policies: Policy[] = [];
  for (const [entry, path] of entries) {
    const { message, level } = entry;
    if (path.length > 0 && (entry.schema ?? entry.required ?? entry.recommended) === undefined) {
      findings.push(
        finding(
          "configuration",
          document.locate(path),
          "This policy asks for nothing.",
          "Give it a `schema`, or a list of `required` or `recommended` fields.",
        ),
      );
    }
    const when = await compile(entry.when, [...path, "when"]);
    const schema = await compile(entry.schema, [...path, "schema"]);
    if (schema !== undefined) policies.push({ schema, when, message, level: level ?? "error" });
    for (const [list, usual] of SHORTHANDS) {
      const allOf = entry[list]?.map((field, at) =>
        requiredFieldSchema(
          field.replaceAll("[]", "").split("."),
          validateFrontmatter.schema,
          partOf(document, [...path, list, at], field),
          findings,
        ),
      );
      const listed = allOf?.length ? compileSchema(withValue(document, { allOf }), findings) : undefined;
      if (listed !== undefined) {
        policies.push({ schema: listed, when, message, level: list === "required" ? (level ?? usual) : usual });
      }
    }
  }
  return policies;
}

function parseSchemaFile(file: [address: string, bytes: Buffer] | undefined): Document | undefined {
  if (file === undefined) return undefined;
  return file[0].endsWith(".json") ? readJson(...file) : readYaml(...file, []);
}

/** A schema that requires a non-empty field such as `Authors.Email`, in every item of each list on its path. */
function requiredFieldSchema(
  [field, ...rest]: readonly string[],
  builtIn: JsonSchema | undefined,
  setting: Document,
  findings: Finding[],
): JsonSchema {
  if (field === undefined) return {};
  const known = (builtIn?.items ?? builtIn)?.properties;
  const meant =
    own(known, field) === undefined ? Object.keys(known ?? {}).find((key) => typos(key, field) <= 1) : undefined;
  if (meant !== undefined) {
    findings.push(
      finding(
        "configuration",
        setting.locate([]),
        `There is no field ${quote(field)}, so no package could pass.`,
        `Did you mean \`${meant}\`?`,
      ),
    );
  }
  const definition = own(known, field);
  const inner = requiredFieldSchema(rest, definition, setting, findings);
  // The finding takes its description and example from the built-in definition.
  const words = definition && { title: describeSchema(definition), examples: [exampleWith(definition, rest[0])] };
  return {
    required: [field],
    properties: { [field]: { ...words, ...inner, minItems: 1, minLength: 1, items: inner } },
  };
}

/** For a list, an example whose item also has the field `inner`. */
function exampleWith(definition: JsonSchema, inner: string | undefined): unknown {
  const { items } = definition;
  if (items === undefined || inner === undefined) return exampleOf(definition);
  return exampleOf({ ...definition, items: { ...items, required: [...(items.required ?? []), inner] } });
}
