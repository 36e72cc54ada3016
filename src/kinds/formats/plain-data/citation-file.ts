/** The Citation File Format, 1.2. */
import { readYaml } from "../../../document/yaml/document.js";
import { asIssued, asLicence, asNameParts, asTags, stated, type Description } from "../../data-package/data-kind.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { listIn, readOptional, textIn, textsIn } from "./values.js";
import { parseDoi, parseOrcid } from "../../../text/identifiers.js";

export async function readCitationFile(folder: PackageFolder): Promise<Description["fields"]> {
  const file = folder.file(folder.paths.find((path) => /^citation\.cff$/i.test(path)) ?? "");
  const document = await readOptional(folder, file, (path, bytes) => readYaml(path, bytes, []));
  if (document === undefined) return {};

  const { value } = document;
  const title = stated(document, ["title"], textIn(value, "title"));
  const identifiers = listIn(value, "identifiers").filter((identifier) => textIn(identifier, "type") === "doi");
  return {
    Title: title,
    Summary: title,
    Description: stated(document, ["abstract"], textIn(value, "abstract")),
    Authors: stated(document, ["authors"], listIn(value, "authors").flatMap(authorOf)),
    Tags: stated(document, ["keywords"], asTags(textsIn(value, "keywords"))),
    License: stated(document, ["license"], asLicence(textsIn(value, "license")) || textIn(value, "license-url")),
    DOI: stated(document, ["doi"], parseDoi(textIn(value, "doi") ?? textIn(identifiers[0], "value"))),
    Issued: stated(document, ["date-released"], asIssued(textIn(value, "date-released"))),
  };
}

/** A person has names in parts or only an alias. What has a `name` is an entity, such as an institute or a team. */
function authorOf(author: unknown): object[] {
  const [given, particle, surname, suffix] = ["given-names", "name-particle", "family-names", "name-suffix"].map(
    (key) => textIn(author, key),
  );
  const person = [given, particle, surname, suffix].filter(Boolean).join(" ");
  const entity = person === "" ? textIn(author, "name") : undefined;
  const FullName = person || (entity ?? textIn(author, "alias"));
  if (FullName === undefined) return [];
  const family = surname && [particle, surname].filter(Boolean).join(" ");
  const name = entity === undefined ? asNameParts({ given, family, suffix }) : { Organization: true };
  return [
    { FullName, ...name, Affiliation: textIn(author, "affiliation"), ORCID: parseOrcid(textIn(author, "orcid")) },
  ];
}
