import { fieldName, type Document, type FieldPath } from "../document/document.js";
import { pathInRegistry } from "../kinds/kind.js";
import type { Fault } from "../model/finding.js";
import { own } from "../model/json-schema.js";
import type { Metadata, StagedFile } from "../model/release.js";
import { bytesOf } from "../model/tree.js";
import type { RegistryRule } from "./rule.js";

/** The texts that `accession new`, `add` and the hints write, keyed by the field's name in a message. */
const TEMPLATE_TEXTS = {
  title: /^(The title under which this data is cited|Say what this data is)$/,
  summary: /^(Say (in one sentence )?what |Spatial data on my-theme )/,
  description: /^(Say here what |Describe (the data|it) here\.\s*$|- Replace this with your own )/,
  identifier: /^(your-dataset-id$|my-org\/|example\.org:eu:my-theme:)/,
  "author's name": /^Your (Name|Colleague)$/,
  "e-mail address": /^you@example\.org$/,
  tag: /^(your-topic|Your subject|my-theme)$/,
};

/** Text that identifies the template's README or example table in a new data package. */
const TEMPLATE_FILES: Readonly<Record<string, string>> = {
  "README.md": "Say here how the data was collected",
  "data.csv": "sample,value\nexample,1\n",
  "brick/example.csv": "sample,value\nexample,1\n",
  "entities.tsv": "id\tweight\tunits\nanimal-1\t42\tkg\n",
};
const MAX_TEMPLATE_FILE_BYTES = 100_000;

type Text = readonly [noun: keyof typeof TEMPLATE_TEXTS, path: FieldPath, value: unknown];

export const placeholderRule: RegistryRule = {
  id: "placeholder",
  level: "warning",
  checks:
    "A package that is to be published no longer has a title, summary, description, identifier, author, tag, README or example table as `accession new`, `add` or a hint gave it.",
  why: "A published file cannot be changed, and only a maintainer can correct a description.",
  fix: "Write your own.",
  on: {
    async *package({ staged, files, record, document }) {
      if (document === undefined || !record?.metadata.Publish) return;
      yield* templateTexts(record.metadata, document);
      for (const file of files) {
        if (!(await isTemplateFile(file))) continue;
        yield {
          file: pathInRegistry(staged, file),
          message: "This file still has the template's text, which would be published for good.",
          hint: "Replace that with your own, or delete the file.",
        };
      }
    },

    correction: ({ fields, document }) => templateTexts(fields, document),
  },
};

function* templateTexts(metadata: Partial<Metadata>, document: Document): Generator<Fault> {
  for (const [noun, path, value] of textsIn(metadata)) {
    if (typeof value !== "string" || !TEMPLATE_TEXTS[noun].test(value)) continue;
    yield {
      ...document.locate(path),
      message: `The ${noun} is still the template's, and would be published for good.`,
      hint: `Write your own \`${fieldName(path)}\`.`,
    };
  }
}

function* textsIn(metadata: Partial<Metadata>): Generator<Text> {
  const { Title, Summary, Description, Identifier, Authors = [], Tags = [] } = metadata;
  yield ["title", ["Title"], Title];
  yield ["summary", ["Summary"], Summary];
  yield ["description", ["Description"], Description];
  yield ["identifier", ["Identifier"], Identifier];
  for (const [at, { Name }] of Tags.entries()) yield ["tag", ["Tags", at, "Name"], Name];
  for (const [at, { FullName, Email }] of Authors.entries()) {
    yield ["author's name", ["Authors", at, "FullName"], FullName];
    yield ["e-mail address", ["Authors", at, "Email"], Email];
  }
}

async function isTemplateFile({ path, size, content }: StagedFile): Promise<boolean> {
  const text = own(TEMPLATE_FILES, path);
  return text !== undefined && size <= MAX_TEMPLATE_FILE_BYTES && (await bytesOf(content)).includes(text);
}
