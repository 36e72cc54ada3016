import { applyEdits } from "../document/edits.js";
import { decodeText } from "../document/encoding.js";
import { SourceText } from "../document/source-text.js";
import type { YamlDocument } from "../document/yaml/document.js";
import { parseFrontmatter } from "../kinds/arc-script/frontmatter.js";
import type { Edit } from "../model/finding.js";
import { languageOf } from "../model/language.js";
import { versionFields } from "../model/version.js";

/** Sets top-level fields of a block mapping in place, or adds them at the top. An empty value removes the line. */
export function setFields(document: YamlDocument, values: Readonly<Record<string, string | number | boolean>>): Edit[] {
  const { text } = document.source;
  const lineStart = (offset: number): number => text.lastIndexOf("\n", offset - 1) + 1;
  return Object.entries(values).flatMap(([field, value]): Edit | [] => {
    const entry = document.entry(field);
    if (entry === undefined) {
      const start = document.start;
      return value === ""
        ? []
        : { start, end: start, text: `${field}: ${String(value)}\n${text.slice(lineStart(start), start)}` };
    }
    const {
      key,
      value: { end },
    } = entry;
    if (value === "") return { start: lineStart(key.start), end: text.indexOf("\n", end - 1) + 1, text: "" };
    return { start: key.start, end: Math.max(end, text.indexOf(":", key.end) + 1), text: `${field}: ${String(value)}` };
  });
}

/** A copy of a script as an unpublished `version`, with all else as it was. Throws a `Refusal` if it has no frontmatter. */
export function scriptAsVersion(file: string, bytes: Buffer, version: string): string {
  const saved = decodeText(file, bytes);
  const { document } = parseFrontmatter(new SourceText(file, saved), languageOf(file));
  return applyEdits(saved, setFields(document, { ...versionFields(version), Publish: false }));
}
