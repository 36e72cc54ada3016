/** A Frictionless Data Package, version 1 or 2. */
import type { Document } from "../../../document/document.js";
import { readJson } from "../../../document/json-document.js";
import { asLicence, asNameParts, asTags, stated, type Description } from "../../data-package/data-kind.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { hasUriScheme } from "../../data-package/references.js";
import { listIn, readOptional, textIn, textsIn } from "./values.js";
import { parseDoi, parseOrcid } from "../../../text/identifiers.js";

const MANIFEST = "datapackage.json";
const AUTHOR_ROLES = ["author", "creator"];

export async function readFrictionless(folder: PackageFolder): Promise<Description["fields"]> {
  const document = await readOptional(folder, folder.file(MANIFEST), readJson);
  if (document === undefined) return {};

  await checkResources(folder, document);
  const { value } = document;
  const title = stated(document, ["title"], textIn(value, "title"));
  const licences = listIn(value, "licenses").flatMap(
    (licence) => textIn(licence, "name") ?? textIn(licence, "path") ?? [],
  );
  return {
    Title: title,
    Summary: title,
    Description: stated(document, ["description"], textIn(value, "description")),
    Authors: stated(document, ["contributors"], authorsAmong(listIn(value, "contributors"))),
    Tags: stated(document, ["keywords"], asTags(textsIn(value, "keywords"))),
    License: stated(document, ["licenses"], asLicence(licences) || textIn(value, "license")),
    DOI: stated(document, ["id"], parseDoi(textIn(value, "id"))),
  };
}

async function checkResources(folder: PackageFolder, document: Document): Promise<void> {
  for (const [at, resource] of listIn(document.value, "resources").entries()) {
    const paths = textsIn(resource, "path");
    const place = document.locate(["resources", at, "path"]);
    const [file] = paths.filter((path) => !hasUriScheme(path)).map((path) => folder.requireFile(path, place));
    // A hash without an algorithm is MD5. That of a resource in several parts is of them all, and is not checked.
    const [, algorithm = "md5", hash] =
      /^(?:(md5|sha1|sha256|sha512):)?([0-9a-f]+)$/i.exec(textIn(resource, "hash") ?? "") ?? [];
    if (file === undefined || hash === undefined || paths.length > 1) continue;
    await folder.checkHash(file, algorithm.toLowerCase(), hash, document.locate(["resources", at, "hash"]));
  }
}

/** Those whose role says so; if no one's does, all who have no role or the default one. */
function authorsAmong(contributors: readonly unknown[]): object[] {
  const rolesOf = (person: unknown): string[] => [...textsIn(person, "role"), ...textsIn(person, "roles")];
  const named = contributors.filter((person) =>
    rolesOf(person).some((role) => AUTHOR_ROLES.includes(role.toLowerCase())),
  );
  const authors =
    named.length > 0 ? named : contributors.filter((person) => rolesOf(person).every((role) => role === "contributor"));
  return authors.flatMap((person) => {
    const given = textIn(person, "givenName");
    const family = textIn(person, "familyName");
    const organisation = textIn(person, "organization");
    const FullName = textIn(person, "title") ?? textIn(person, "name") ?? [given, family].filter(Boolean).join(" ");
    if (FullName === "") return organisation === undefined ? [] : { FullName: organisation, Organization: true };
    if (FullName === organisation) return { FullName, Organization: true };
    const ORCID = parseOrcid(textIn(person, "path"));
    return { FullName, ...asNameParts({ given, family }), Affiliation: organisation, ORCID };
  });
}
