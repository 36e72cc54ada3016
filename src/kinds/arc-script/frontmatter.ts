import { fieldName } from "../../document/document.js";
import { Shape } from "../../document/shape.js";
import type { SourceText } from "../../document/source-text.js";
import { validated } from "../../document/violations.js";
import { YamlDocument } from "../../document/yaml-document.js";
import { parseYaml } from "../../document/yaml-tree.js";
import { finding, type Finding } from "../../model/finding.js";
import { validateFrontmatter } from "../../model/generated/frontmatter.js";
import { isRecord, type JsonSchema } from "../../model/json-schema.js";
import { LANGUAGES, type Language } from "../../model/language.js";
import type { Metadata } from "../../model/release.js";
import { quote } from "../../model/wording.js";
import { findFrontmatter } from "./wrapper.js";

export interface FrontmatterReading {
  readonly document: YamlDocument;
  readonly findings: Finding[];
  /** Present if the frontmatter meets its schema. */
  readonly metadata: Metadata | undefined;
}

const NOTHING_DECLARED: readonly JsonSchema[] = [];
const shapes = new WeakMap<readonly JsonSchema[], Shape>();

/** `declared` are a registry's schemas, whose fields are known too. Throws a `Refusal` if there is no YAML to read. */
export function parseFrontmatter(
  source: SourceText,
  expected?: Language,
  declared = NOTHING_DECLARED,
): FrontmatterReading {
  const shape = shapes.get(declared) ?? Shape.of(validateFrontmatter.schema, ...declared);
  shapes.set(declared, shape);
  const { language, ...span } = findFrontmatter(source, expected);
  const root = parseYaml(source, "frontmatter", span);
  const strict = root.kind === "map" && root.entries.some(({ key }) => key.text === "$schema");
  const document = new YamlDocument(source, root, shape, { strict, listsAsText: ["ReleaseNotes"] });
  const findings = [...document.findings];
  const frontmatter = validated(document, validateFrontmatter, findings);
  findings.push(...repeatedInputs(document), ...wrongLanguage(document, language));
  if (frontmatter === undefined) return { document, findings, metadata: undefined };
  const { $schema, ...fields } = frontmatter;
  return {
    document,
    findings,
    metadata: { ...fields, Publish: fields.Publish ?? false, ProgrammingLanguage: language },
  };
}

function* wrongLanguage(document: YamlDocument, language: Language): Generator<Finding> {
  const stated = isRecord(document.value) ? document.value.ProgrammingLanguage : undefined;
  if (typeof stated === "string" && Object.hasOwn(LANGUAGES, stated) && stated !== language) {
    const message = `ProgrammingLanguage is ${quote(stated)}; expected "${language}", as the script is written in it.`;
    yield finding(
      "schema",
      document.locate(["ProgrammingLanguage"]),
      message,
      "Remove the line: the extension sets the language.",
    );
  }
}

/** JSON Schema cannot say that one field of a list's items is unique. */
function* repeatedInputs(document: YamlDocument): Generator<Finding> {
  const inputs =
    isRecord(document.value) && Array.isArray(document.value.Inputs) ? (document.value.Inputs as unknown[]) : [];
  for (const field of [["id"], ["inputBinding", "prefix"]]) {
    const seen = new Set<string>();
    for (const [at, input] of inputs.entries()) {
      const value = field.reduce((node, key) => (isRecord(node) ? node[key] : undefined), input);
      if (typeof value !== "string") continue;
      const path = ["Inputs", at, ...field];
      if (seen.has(value)) {
        const message = `${fieldName(path)} is ${quote(value)}, which an earlier input has too; expected a unique value.`;
        yield finding("schema", document.locate(path), message, `Give this input its own \`${field.at(-1) ?? ""}\`.`);
      }
      seen.add(value);
    }
  }
}
