import type { Document } from "../document/document.js";
import { citedField } from "../model/correction.js";
import type { Fault, Place } from "../model/finding.js";
import { releaseId, SCRIPT_KIND, splitId } from "../model/release.js";
import { parseDoi } from "../text/identifiers.js";
import { firstFew, quote, series } from "../text/wording.js";
import type { RegistryRule, RuleContext } from "./rule.js";

const MAX_NAMED_RELEASES = 3;

/** The ids of the releases that have each DOI. */
type Holders = Map<string, string[]>;

export const duplicateDoiRule: RegistryRule = {
  id: "duplicate-doi",
  level: "warning",
  checks:
    "No other release has the DOI of a new version or of a correction. A preview outside a pull request gets only a notice.",
  why: "A citation leads to its DOI, so readers would reach other data than was used.",
  fix: "Reserve a DOI for this version, or leave it out.",
  noticeOnMergedPreview: true,
  on: {
    async *package({ record, document }, context) {
      if (record === undefined || document === undefined) return;
      yield* alreadyHeld(releaseId(record), citedField(record, "DOI"), document, context);
    },

    correction: ({ release, fields, document }, context) =>
      alreadyHeld(releaseId(release), fields.DOI, document, context),

    *registry({ candidates }) {
      const first = new Map<string, string>();
      for (const { path, record } of candidates) {
        const doi = comparable(citedField(record, "DOI"));
        if (doi === undefined || !record.metadata.Publish) continue;
        const other = first.get(doi);
        if (other === undefined) first.set(doi, releaseId(record));
        else yield sharedDoi({ file: path }, doi, [other]);
      }
    },
  },
};

/** DOIs match in any case. */
function comparable(stated: unknown): string | undefined {
  return typeof stated === "string" ? parseDoi(stated)?.toLowerCase() : undefined;
}

/** The index is searched once for a check, and only if something new in it has a DOI. */
const SEARCHES = new WeakMap<RuleContext, Promise<Holders>>();

async function* alreadyHeld(
  id: string,
  stated: unknown,
  document: Document,
  context: RuleContext,
): AsyncGenerator<Fault> {
  const doi = comparable(stated);
  if (doi === undefined) return;
  const search = SEARCHES.get(context) ?? findHolders(context);
  SEARCHES.set(context, search);
  const others = (await search).get(doi)?.filter((other) => other !== id) ?? [];
  if (others.length > 0) yield sharedDoi(document.locate(["DOI"]), doi, others);
}

/** As it will be once merged: the corrections are those of the configuration, recorded or not. */
async function findHolders({ published, settings, proposal, isRemoved }: RuleContext): Promise<Holders> {
  const { corrected = {} } = proposal?.configuration.settings ?? settings;
  const correctedNames = new Set(Object.keys(corrected).map((id) => splitId(id)[0]));
  // A script has a DOI only from a correction, so the records of most need not be read.
  const rows = published.catalog.filter(({ name, kind }) => kind !== SCRIPT_KIND || correctedNames.has(name));
  const records = await Promise.all(rows.map(({ name }) => published.record(name)));
  const holders: Holders = new Map();
  for (const release of records.flatMap((record) => record?.releases ?? [])) {
    const id = releaseId(release);
    const doi = comparable(corrected[id]?.DOI ?? citedField(release, "DOI"));
    if (doi === undefined || isRemoved(release)) continue;
    const ids = holders.get(doi) ?? [];
    ids.push(id);
    holders.set(doi, ids);
  }
  return holders;
}

function sharedDoi(place: Place, doi: string, others: readonly string[]): Fault {
  const named = series(firstFew(others, MAX_NAMED_RELEASES, "other release"), "and");
  return {
    ...place,
    message: `The DOI ${quote(doi)} is also that of ${named}, so a citation would not tell them apart.`,
    hint: "Give this version a DOI of its own, or take the DOI out. It may have come along in a copied file, such as CITATION.cff.",
  };
}
