/** A dataset downloaded from RDE has a `catalog.json`, which describes the whole where an invoice describes one part. */
import type { Document } from "../../../document/document.js";
import { readJson } from "../../../document/json-document.js";
import { unlessRefused, type Finding } from "../../../model/finding.js";
import { isRecord } from "../../../model/json-schema.js";
import { bytesOf } from "../../../model/tree.js";
import { asAuthors, stated, type Stated } from "../../data-package/data-kind.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { filledIn } from "../../data-package/placeholders.js";

/** Only the fields that the catalogue states, so that an invoice can supply the others. */
export async function catalogFields(folder: PackageFolder): Promise<Record<string, Stated>> {
  const document = await readCatalog(folder);
  const catalog = isRecord(document?.value) ? document.value.catalog : undefined;
  if (document === undefined || !isRecord(catalog)) return {};
  // Each template spells the keys its own way, as `dataset_title` or `Dataset Title`.
  const entry = (name: string): Stated<string> | undefined => {
    const key = Object.keys(catalog).find((key) => key.toLowerCase().replace(/[\s_-]/g, "") === name);
    return key === undefined ? undefined : stated(document, ["catalog", key], filledIn(catalog[key])?.trim());
  };
  const title = entry("datasettitle");
  const abstract = entry("abstract");
  const creators = entry("datacreator");
  const authors = asAuthors(namesIn(creators?.value ?? ""));
  return {
    ...(title && { Summary: title }),
    ...(abstract && { Description: abstract }),
    ...(creators && authors.length > 0 && { Authors: { ...creators, value: authors } }),
  };
}

/** The topmost catalogue. RDE's tools never read one, so one that does not parse is only a warning. */
async function readCatalog(folder: PackageFolder): Promise<Document | undefined> {
  const paths = await folder.find(/(^|\/)catalog\.json$/, /"catalog"\s*:/);
  const [path] = paths.sort((a, b) => a.split("/").length - b.split("/").length);
  const file = path === undefined ? undefined : folder.file(path);
  if (file === undefined) return undefined;
  const faults: Finding[] = [];
  const document = await unlessRefused(faults, async () =>
    readJson(folder.place(path).file, await bytesOf(file.content)),
  );
  for (const { file, line, message, hint } of faults) {
    folder.report("content", { file, line }, `${message} No metadata is taken from this file.`, hint, "warning");
  }
  return document;
}

/** The creators are free text. A comma separates names only where each has several words, unlike in `Family, Given`. */
function namesIn(text: string): string[] {
  return splitOutsideBrackets(text, /[\n;；、]/).flatMap((part) => {
    const names = splitOutsideBrackets(part, /[,，]/);
    return names.every((name) => /^[^\s(（]+\s+[^\s(（]/.test(name)) ? names : [part];
  });
}

/** An affiliation in brackets stays with its name. */
function splitOutsideBrackets(text: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let part = "";
  let depth = 0;
  for (const character of text) {
    if ("(（".includes(character)) depth++;
    if (")）".includes(character) && depth > 0) depth--;
    if (depth === 0 && separator.test(character)) {
      parts.push(part);
      part = "";
    } else part += character;
  }
  return [...parts, part].map((name) => name.trim()).filter((name) => name !== "");
}
