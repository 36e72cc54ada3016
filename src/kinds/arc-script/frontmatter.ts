import { fieldName } from "../../document/document.js";
import { Shape } from "../../document/shape.js";
import type { SourceText } from "../../document/source-text.js";
import { validated } from "../../document/violations.js";
import { YamlDocument } from "../../document/yaml-document.js";
import { parseYaml, type Span } from "../../document/yaml-tree.js";
import { finding, type Finding } from "../../model/finding.js";
import { validateFrontmatter } from "../../model/generated/frontmatter.js";
import { isRecord, type JsonSchema } from "../../model/json-schema.js";
import { LANGUAGES, type Language } from "../../model/language.js";
import type { Metadata } from "../../model/release.js";
import { quote, series } from "../../text/wording.js";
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
  if (language === "Python") findings.push(...brokenEscape(source, span));
  if (frontmatter === undefined) {
    return { document, findings: asOneIfVersionIsWhole(findings, document), metadata: undefined };
  }
  const { $schema, ...fields } = frontmatter;
  return {
    document,
    findings,
    metadata: { ...fields, Publish: fields.Publish ?? false, ProgrammingLanguage: language },
  };
}

/** `Version: 1.2.0` in place of the three numbers is one mistake, not four. */
function asOneIfVersionIsWhole(findings: Finding[], document: YamlDocument): Finding[] {
  const whole = document.entry("Version") ?? document.entry("version");
  const numbers = ["MajorVersion", "MinorVersion", "PatchVersion"];
  if (whole?.value.kind !== "scalar" || numbers.some((field) => document.entry(field))) return findings;
  const place = document.source.place(whole.key.start);
  const parts = whole.value.text.match(/\d+/g) ?? [];
  const hint = `Replace it with the lines ${series(
    numbers.map((field, at) => `\`${field}: ${parts[at] ?? 0}\``),
    "and",
  )}.`;
  const others = findings.filter(
    ({ field = "", rule, line }) => !numbers.includes(field) && !(rule === "unknown-field" && line === place.line),
  );
  return [
    ...others,
    {
      ...finding("schema", place, "The version is one field; expected three, one for each number.", hint),
      field: "MajorVersion",
    },
  ];
}

/** To Python the frontmatter is an ordinary string, in which the `\U` of `C:\Users` is a syntax error. */
function* brokenEscape(source: SourceText, { start, end }: Span): Generator<Finding> {
  const yaml = source.text.slice(start, end);
  if (!yaml.includes("\\") || source.text.slice(0, start).includes('r"""')) return;
  const broken = [
    ...yaml.matchAll(/\\\\|(\\(?:U(?![\dA-Fa-f]{8})|u(?![\dA-Fa-f]{4})|x(?![\dA-Fa-f]{2})|N(?!\{)))/g),
  ].find(([, escape]) => escape);
  if (broken === undefined) return;
  yield finding(
    "compile",
    source.place(start + broken.index),
    "Python cannot read this backslash, so the script would not start.",
    'Open the frontmatter with `r"""` instead of `"""`, or write `/`.',
    "warning",
  );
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
