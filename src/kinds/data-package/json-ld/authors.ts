import { isRecord } from "../../../model/json-schema.js";
import { asNameParts } from "../data-kind.js";
import { orcidOf, urlOf } from "./identifiers.js";
import { nameOf, namesOf } from "./names.js";
import { hasType, idOf, listOf, literalOf, type Node, type Resolve } from "./values.js";
import { hasPlaceholder } from "../placeholders.js";

/** schema.org's Organization, and those of its subtypes that make data. */
const ORGANISATIONS = [
  ...["Organization", "ResearchOrganization", "EducationalOrganization", "GovernmentOrganization", "NGO"],
  ...["CollegeOrUniversity", "Consortium", "Corporation", "Project", "ResearchProject"],
];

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
  const contact = { ...(Email && { Email }), ...(ORCID && { ORCID }), ...affiliationOf(author, resolve) };
  return { FullName, ...namePartsOf(author), ...contact };
}

/** `honorificSuffix` is not taken: it is for degrees, which citations leave out. */
function namePartsOf(author: Node): object {
  if (hasType(author, ...ORGANISATIONS) && !hasType(author, "Person")) return { Organization: true };
  const first = namesOf(author, "givenName");
  const given = first.length === 0 ? undefined : [...first, ...namesOf(author, "additionalName")].join(" ");
  return asNameParts({ given, family: namesOf(author, "familyName").join(" ") });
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
