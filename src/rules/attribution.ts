import type { Document } from "../document/document.js";
import { dataPackage } from "../kinds/data-package/kind.js";
import type { Fault } from "../model/finding.js";
import { PACKAGE_SETTINGS, type Metadata } from "../model/release.js";
import { quote, series } from "../text/wording.js";
import type { RegistryRule } from "./rule.js";

const WANTED = [
  { field: "License", noun: "licence", example: "`License: CC-BY-4.0`" },
  { field: "Authors", noun: "author", example: "`Authors: [{ FullName: Your Name }, { FullName: Your Colleague }]`" },
] as const;

export const attributionRule: RegistryRule = {
  id: "attribution",
  level: "notice",
  checks:
    "A data package that is to be published names a licence and an author. No `FullName` in a data package looks like several people.",
  why: "Without a licence nobody may reuse the data, and without an author nobody can cite it. Later, only a correction can add them.",
  fix: "Add `License` and `Authors` to `package.yml`, with one `FullName` for each author.",
  on: {
    *package({ staged, record, document }) {
      if (staged.kind !== dataPackage || document === undefined || record === undefined) return;
      if (record.metadata.Publish) yield* missingAttribution(record.metadata, document);
      yield* joinedAuthors(record.metadata, document);
    },
  },
};

function* missingAttribution(metadata: Metadata, document: Document): Generator<Fault> {
  // A Spatial Pack credits its makers in its attribution.
  const stated = { ...metadata, Authors: metadata.Authors ?? metadata.Attribution };
  const absent = WANTED.filter(({ field }) => [stated[field] ?? []].flat().length === 0);
  if (absent.length === 0) return;
  const nouns = absent.map(({ noun }) => `no ${noun}`);
  const examples = absent.map(({ example }) => example);
  yield {
    ...document.locate(["Publish"], "key"),
    message: `This data would be published for good with ${series(nouns, "and")}.`,
    hint: `Add ${series(examples, "and")} to ${PACKAGE_SETTINGS}.`,
  };
}

function* joinedAuthors({ Authors = [] }: Metadata, document: Document): Generator<Fault> {
  for (const [at, author] of Authors.entries()) {
    if ("FamilyName" in author || ("Organization" in author && author.Organization === true)) continue;
    const { FullName } = author;
    // `Family, Given` seldom has several words in both parts.
    const longParts = FullName.split(",").filter((part) => /\s/.test(part.trim()));
    if (longParts.length < 2) continue;
    yield {
      ...document.locate(["Authors", at, "FullName"]),
      message: `${quote(FullName)} would be cited as one author, but may be several people.`,
      hint: `Give each person a \`- FullName:\` line of their own under \`Authors\` in ${PACKAGE_SETTINGS}. If it is one author, add \`FamilyName\` or \`Organization: true\`.`,
    };
  }
}
