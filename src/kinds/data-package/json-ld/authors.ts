import { isRecord } from "../../../model/json-schema.js";
import { orcidOf, urlOf } from "./identifiers.js";
import { nameOf, namesOf } from "./names.js";
import { idOf, listOf, literalOf, type Node, type Resolve } from "./values.js";
import { hasPlaceholder } from "../placeholders.js";

export interface Author {
  readonly FullName: string;
  readonly Email?: string;
  readonly ORCID?: string;
  readonly Affiliation?: string;
  readonly AffiliationLink?: string;
}

/** A person or an organisation as an author. Nothing if it has no name. */
export function authorOf(value: unknown, resolve: Resolve): Author | undefined {
  const author = resolve(value);
  const FullName = (isRecord(author) ? personalName(author) : undefined) ?? nameOf(author);
  if (FullName === undefined) return undefined;
  if (!isRecord(author)) return { FullName };
  const Email = emailOf(author);
  const ORCID = orcidOf(author, resolve);
  return { FullName, ...(Email && { Email }), ...(ORCID && { ORCID }), ...affiliationOf(author, resolve) };
}

function personalName(person: Node): string | undefined {
  const [given, additional, family] = ["givenName", "additionalName", "familyName"].map((part) =>
    namesOf(person, part).join(" "),
  );
  const whole = namesOf(person, "name").find((name) => name !== given && name !== family);
  return whole ?? ([given, additional, family].filter(Boolean).join(" ") || undefined);
}

function emailOf(author: Node): string | undefined {
  return listOf(author, "email")
    .map((value) => (literalOf(value) ?? idOf(value) ?? "").trim().replace(/^mailto:/i, ""))
    .find((text) => /^[^\s@]+@[^\s@]+$/.test(text) && !hasPlaceholder(text));
}

/** The first affiliation that has a name, since the index records only one. */
function affiliationOf(author: Node, resolve: Resolve): Pick<Author, "Affiliation" | "AffiliationLink"> {
  const organisation = listOf(author, "affiliation").map(resolve).find(nameOf);
  const Affiliation = nameOf(organisation);
  const AffiliationLink = isRecord(organisation) ? urlOf(organisation) : undefined;
  return { ...(Affiliation && { Affiliation }), ...(AffiliationLink && { AffiliationLink }) };
}
