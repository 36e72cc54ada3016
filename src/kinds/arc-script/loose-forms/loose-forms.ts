/** Says where a script's frontmatter is looser than AVPR's parsers allow, and how much that matters to this script. */
import type { YamlDocument } from "../../../document/yaml/document.js";
import { describePlace, finding, SEVERITY, type Edit, type Finding } from "../../../model/finding.js";
import type { Level } from "../../../model/rule.js";
import type { Wrapped } from "../wrapper.js";
import { characterForms } from "./character-forms.js";
import { writtenFields } from "./fields.js";
import type { LooseForm, MindedBy } from "./form.js";
import { inputsWithoutSchema, keysBeyondAvprIndex } from "./key-forms.js";
import { ownParserOf, type OwnParser } from "./own-parser.js";
import { syntaxForms } from "./syntax-forms.js";
import { textForms } from "./text-forms.js";
import { valueForms } from "./value-forms.js";
import { wrapperForms } from "./wrapper-forms.js";

const CONSEQUENCES: Readonly<Record<Level, string>> = {
  error: "This script hands its frontmatter to AVPR's parser, which would refuse or misread it.",
  warning: "AVPR's parsers may refuse or misread that.",
  notice: "That matters only to a tool that gives AVPR's parser the whole file.",
};

/** Adds the loose forms to what reading the fields `found`, so that each mistake is reported once. */
export function withLooseForms(found: readonly Finding[], document: YamlDocument, wrapped: Wrapped): Finding[] {
  const { source } = document;
  const { text } = source;
  const fields = writtenFields(document.root);
  const forms = [
    ...wrapperForms(text, wrapped),
    ...syntaxForms(text, wrapped.yaml, fields),
    ...valueForms(document, fields),
    ...textForms(text, fields),
    ...characterForms(text, wrapped),
    ...inputsWithoutSchema(document),
  ];
  const beyond = [...keysBeyondAvprIndex(fields)];
  if (found.length + forms.length + beyond.length === 0) return [];

  const parser = ownParserOf(text.slice(wrapped.closer.end), wrapped.wrapper.language);
  if (parser !== undefined) forms.push(...beyond.filter(({ isNew }) => parser.isAvprIndex || !isNew));
  const loose = oneOfEach(forms).map(({ offset, mindedBy, message, hint, edits }): Finding => {
    const level = levelOf(mindedBy, parser);
    return { ...finding("loose-form", source.place(offset), `${message} ${CONSEQUENCES[level]}`, hint, level), edits };
  });
  return mostSevereAtEachPlace([...found.map((one) => raised(one, parser)), ...loose]);
}

function levelOf(mindedBy: MindedBy, parser: OwnParser | undefined): Level {
  if (mindedBy === "whole file") return parser?.isGivenFile ? "error" : "notice";
  if (parser === undefined || mindedBy === "neither") return "warning";
  return mindedBy === "codecs" && parser.isAvprIndex ? "warning" : "error";
}

/** Both parsers mind the loose forms that any YAML file can have, such as a key in the wrong case. */
function raised(found: Finding, parser: OwnParser | undefined): Finding {
  if (found.rule !== "loose-form" || parser === undefined) return found;
  return { ...found, level: "error", message: `${found.message} ${CONSEQUENCES.error}` };
}

/** The first of those that say the same, with the repairs of all. */
function oneOfEach(forms: readonly LooseForm[]): LooseForm[] {
  const groups = new Map<string, { first: LooseForm; edits: Edit[] }>();
  for (const form of forms) {
    const group = groups.get(form.message) ?? { first: form, edits: [] };
    for (const edit of form.edits ?? []) group.edits.push(edit);
    groups.set(form.message, group);
  }
  return Array.from(groups.values(), ({ first, edits }) => ({ ...first, edits }));
}

/** A loose form gives way to an earlier finding at its place, and takes the place of a milder one. */
function mostSevereAtEachPlace(findings: readonly Finding[]): Finding[] {
  const kept: Finding[] = [];
  const positions = new Map<string, number>();
  for (const next of findings) {
    const place = describePlace(next);
    const at = positions.get(place) ?? kept.length;
    const earlier = kept[at];
    positions.set(place, at);
    if (earlier === undefined || next.rule !== "loose-form") kept.push(next);
    else if (SEVERITY[next.level] > SEVERITY[earlier.level]) kept[at] = next;
  }
  return kept;
}
