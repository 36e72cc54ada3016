import type { Document, FieldPath } from "../../../document/document.js";
import { asIssued, asLicence, asTags, stated, type Description, type Stated } from "../data-kind.js";
import { authorOf } from "./authors.js";
import { doiOf } from "./identifiers.js";
import { licenceOf } from "./licences.js";
import { nameOf, namesOf } from "./names.js";
import { keyOf, listOf, literalOf, literalsOf, type Node, type Resolve } from "./values.js";
import { hasPlaceholder, isPlaceholder } from "../placeholders.js";

/** What a schema.org Dataset at `path` says of itself. `resolve` follows a reference to its entity. */
export function describeDataset(
  document: Document,
  dataset: Node,
  path: FieldPath,
  resolve: Resolve = (value) => value,
): Description {
  const at = <T>(property: string, value: T | undefined): Stated<T> | undefined =>
    stated(document, [...path, keyOf(dataset, property)], value);
  const each = <T>(property: string, read: (value: unknown, resolve: Resolve) => T | T[] | undefined): T[] =>
    listOf(dataset, property).flatMap((value) => read(value, resolve) ?? []);
  const filled = (property: string): string | undefined =>
    literalsOf(dataset, property).find((text) => !hasPlaceholder(text));

  const [name] = namesOf(dataset, "name");
  // A description may quote a `${…}` on purpose, as in a shell command.
  const description = literalsOf(dataset, "description").find((text) => !isPlaceholder(text));
  return {
    suggestedName: name,
    version: at("version", filled("version")),
    fields: {
      Title: at("name", name),
      Summary: at("name", name),
      Description: at("description", description),
      Authors: at("creator", each("creator", authorOf)) ?? at("author", each("author", authorOf)),
      Tags: at("keywords", asTags(each("keywords", keywordsOf))),
      License: at("license", asLicence(each("license", licenceOf))),
      DOI: at("identifier", doiOf(dataset, resolve)),
      Issued: at("datePublished", asIssued(filled("datePublished"))),
      DateCreated: at("dateCreated", filled("dateCreated")),
    },
  };
}

/** Text is a list with commas. A DefinedTerm is one keyword. */
function keywordsOf(value: unknown, resolve: Resolve): string[] | string | undefined {
  const words = literalOf(value)?.split(",");
  return words?.filter((word) => !hasPlaceholder(word)) ?? nameOf(resolve(value));
}
