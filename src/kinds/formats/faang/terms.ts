/** What can be told of an attribute's ontology term without the ontology. */
import type { Level } from "../../../model/rule.js";
import { quote } from "../../../text/wording.js";
import type { Attribute, Entity } from "./entity.js";
import { choices, type Rule } from "./rule-set.js";

export interface Fault {
  readonly level: Level;
  readonly message: string;
  readonly hint: string;
}

const BY_ID = { field: "termId", noun: "term id", column: "Term Source ID", key: "id" } as const;
const BY_URI = { field: "termUri", noun: "term address", column: "URI", key: "uri" } as const;

/** How each type names its term. `ontology_text` has only a label, which cannot be checked offline. */
const NAMING: Partial<Record<Rule["type"], typeof BY_ID | typeof BY_URI>> = {
  ontology_id: BY_ID,
  ontology_attr_name: BY_ID,
  ncbi_taxon: BY_ID,
  faang_breed: BY_ID,
  ontology_uri: BY_URI,
};

/** FAANG's validator refuses any label but its own for these terms, since a sample's rule group depends on it. */
const MATERIALS = new Map([
  ["OBI_0100026", "organism"],
  ["OBI_0001479", "specimen from organism"],
  ["OBI_0001468", "cell specimen"],
  ["OBI_0302716", "pool of specimens"],
  ["OBI_0001876", "cell culture"],
  ["CLO_0000031", "cell line"],
]);

const ADDRESS = /^https?:\/\/\S+$/;
const SHORT_ID = /^[a-z][a-z\d.-]*[_:][\w.:-]+$/i;

/** `OBI:1`, `OBI_1` and an address that ends in `/OBI_1` are one term. */
const shortId = (term: string): string => (term.split(/[/#]/).at(-1) ?? "").replace(":", "_");

const error = (message: string, hint: string): Fault => ({ level: "error", message, hint });

export function termFault(attribute: Attribute, rule: Rule, format: Entity["format"]): Fault | undefined {
  const naming = NAMING[rule.type];
  if (naming === undefined) return undefined;
  const name = quote(rule.name);
  const term = attribute[naming.field];
  if (term === undefined) {
    const message = `${name} has no ${naming.noun}.`;
    if (format === "table") return error(message, `Give it in a \`${naming.column}\` column after the attribute's.`);
    if (format === "json") return error(message, `Give it as the attribute's \`${naming.key}\`.`);
    return { level: "warning", message, hint: "SRA XML has no place for one. A spreadsheet or JSON has." };
  }
  const id = rule.type === "ncbi_taxon" && /^\d+$/.test(term) ? `NCBITaxon_${term}` : shortId(term);
  const expected = expectedForm(term, id, rule) ?? expectedTerm(id, rule);
  if (expected !== undefined) {
    const message = `the ${naming.noun} of ${name} is ${quote(term)}; expected ${expected}.`;
    return error(message, "Look the term up in its ontology, and copy it from there.");
  }
  const label = rule.type === "ontology_id" ? MATERIALS.get(id) : undefined;
  if (label === undefined || label === attribute.value) return undefined;
  const message = `${name} is ${quote(attribute.value)}, but its term ${id} is ${quote(label)}.`;
  return error(message, "Correct the value or the term id. Case matters.");
}

function expectedForm(term: string, id: string, { type }: Rule): string | undefined {
  if (type === "ontology_uri") return ADDRESS.test(term) ? undefined : "an http or https address";
  if (type === "ncbi_taxon") return /^NCBITaxon_\d+$/i.test(id) ? undefined : 'a taxon, as "9913" or "NCBITaxon_9913"';
  return SHORT_ID.test(term) || ADDRESS.test(term) ? undefined : 'an id such as "PATO_0000383"';
}

/** Any term could lie below one that allows descendants, so only the rest can be ruled out. */
function expectedTerm(id: string, rule: Rule): string | undefined {
  const terms = [rule.valid_terms ?? []].flat().map((term) => ({
    id: shortId(term.term_iri),
    itself: Number(term.include_root ?? true) === 1,
    below: Number(term.allow_descendants ?? true) === 1,
  }));
  const couldBeAllowed = terms.some((term) => (term.id.toLowerCase() === id.toLowerCase() ? term.itself : term.below));
  if (terms.length === 0 || couldBeAllowed) return undefined;
  const exact = terms.filter(({ itself }) => itself).map((term) => term.id);
  return exact.length > 0 ? choices(exact) : "a more specific term";
}
