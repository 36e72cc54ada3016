import { SourceText } from "../../document/source-text.js";
import { languageOf, LANGUAGES } from "../../model/language.js";
import { firstOf, SCRIPT_KIND, type Release, type StagedFile } from "../../model/release.js";
import { bytesOf } from "../../model/tree.js";
import { storedPath } from "../../store/layout.js";
import type { Kind, Mismatch, Sources, StagedPackage } from "../kind.js";
import { hashScript } from "./hash.js";

/** From the first `---` line to the second. */
const FRONTMATTER = /^---[ \t]*$[^]*?^---[ \t]*$/m;

/** A validation script: one Python or F# file with frontmatter. */
export const arcScript: Kind = {
  endingOf({ name, type }) {
    const language = type === "file" ? languageOf(name) : undefined;
    return language && LANGUAGES[language].extension;
  },
  includes: ({ kind }) => kind === SCRIPT_KIND,
  stagedName: ({ files }) => firstOf(files).path,
  hash: hashScript,
  compare: compareScript,
  sourceOf: async (files) => (await bytesOf(firstOf(files).content)).toString(),
  metadataFile: ({ path }) => path,
};

async function compareScript(
  staged: StagedPackage,
  files: readonly StagedFile[],
  release: Release,
  { index }: Sources,
): Promise<Mismatch> {
  const file = firstOf(files);
  const published = firstOf(release.files);
  const now = new SourceText(staged.path, (await bytesOf(file.content)).toString());
  if (file.path !== published.path) {
    return { place: now.place(0), description: `it was published as ${published.path}` };
  }

  const before = new SourceText(staged.path, (await index.read(storedPath(published)))?.toString() ?? "");
  let offset = 0;
  while (offset < now.text.length && now.text[offset] === before.text[offset]) offset++;
  return {
    place: now.place(offset),
    description: `this file differs from here on: its SHA-256 starts ${file.sha256.slice(0, 12)}, not ${published.sha256.slice(0, 12)}`,
    edited: now.text.replace(FRONTMATTER, "") === before.text.replace(FRONTMATTER, "") ? [staged.path] : undefined,
  };
}
