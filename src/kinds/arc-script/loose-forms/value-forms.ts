/** Values that are empty, or are not spelt as their type is. */
import { fieldName } from "../../../document/document.js";
import type { SourceText } from "../../../document/source-text.js";
import type { YamlDocument } from "../../../document/yaml/document.js";
import { isBlank, type Span } from "../../../document/yaml/node.js";
import type { Edit } from "../../../model/finding.js";
import { isRecord } from "../../../model/json-schema.js";
import { quote } from "../../../text/wording.js";
import type { LooseForm, AffectedParser, WrittenField } from "./form.js";

export function* valueForms(document: YamlDocument, fields: readonly WrittenField[]): Generator<LooseForm> {
  const { text } = document.source;
  for (const field of fields) {
    const { value, key } = field;
    const isEmptyNotes = key?.text === "ReleaseNotes" && value.kind === "list" && value.items.length === 0;
    if (isBlank(value) || isEmptyNotes) yield* emptyKey(document.source, field);
  }
  const written = document.entry("Publish")?.value;
  const meant = isRecord(document.value) ? document.value.Publish : undefined;
  if (written?.kind !== "scalar" || typeof meant !== "boolean" || /^(true|false)$/i.test(written.text)) return;
  yield {
    offset: written.start,
    affects: "codecs",
    message: `Publish is ${quote(written.text)}, which is read as ${String(meant)}.`,
    hint: `Write \`Publish: ${String(meant)}\`.`,
    edits: [{ start: written.start, end: written.start + typed(text, written).length, text: String(meant) }],
  };
}

function typed(text: string, { start, end }: Span): string {
  return text.slice(start, end).trimEnd();
}

function* emptyKey(file: SourceText, { path, key, value }: WrittenField): Generator<LooseForm> {
  if (key === undefined) return;
  const { text } = file;
  const isText = !/^(Publish|Authors|Tags|Inputs|position)$/i.test(key.text);
  if (isText && typed(text, value) === '""') return;
  yield {
    offset: key.start,
    affects: affectedByEmpty(key.text, typed(text, value)),
    message: `${fieldName(path)} has no value.`,
    hint: "Give it one, or delete the key.",
    edits: removalOfLine(file, key, value),
  };
}

function affectedByEmpty(key: string, written: string): AffectedParser {
  // AVPRIndex reads a null, on which ARCExpect fails when it names the result folder.
  const isSuffix = key.endsWith("VersionSuffix");
  if (written === "") return isSuffix ? "AVPRIndex" : "neither";
  // The codecs take `~` and `null` for text, and `''` for a line break.
  return isSuffix ? "both" : "codecs";
}

/** Nothing if the line holds more than this key. The `- ` of a list's item passes to the next key. */
function removalOfLine(file: SourceText, key: Span, value: Span): Edit[] {
  const { text } = file;
  const start = key.start - (file.place(key.start).column ?? 1) + 1;
  const valueEnd = Math.max(value.start + typed(text, value).length, text.indexOf(":", key.end) + 1);
  const end = text.indexOf("\n", valueEnd) + 1;
  const before = text.slice(start, key.start);
  if (text.slice(valueEnd, end).trim() !== "" || /[^ -]/.test(before)) return [];
  if (!before.includes("-")) return [{ start, end, text: "" }];
  const hasNextKey = text.startsWith(" ".repeat(before.length), end);
  return hasNextKey ? [{ start: key.start, end: end + before.length, text: "" }] : [];
}
