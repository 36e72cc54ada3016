/** Warnings that draw a reviewer's eye to what is valid but may not be honest. */
import type { Document } from "../document/document.js";
import { finding, type Finding } from "../model/finding.js";
import type { Settings } from "../model/generated/settings.js";
import { own } from "../model/json-schema.js";
import type { CatalogRow, Metadata, Release } from "../model/release.js";
import { typos } from "../text/spelling.js";
import { quote, series } from "../text/wording.js";

/** A proposed change, as opposed to a staging area as it stands. */
export interface Proposal {
  /** The GitHub account that opened it. */
  readonly author?: string;
}

const withoutNumbers = (name: string): string => name.replace(/[._-]?v?\d+/g, "");

function resembles(name: string, existing: string): boolean {
  const shorter = Math.min(name.length, existing.length);
  const edits = typos(name, existing);
  // Any two short names are a few edits apart, and so are the members of a numbered series.
  return edits <= (shorter < 5 ? 0 : shorter < 10 ? 1 : 2) && withoutNumbers(name) !== withoutNumbers(existing);
}

export function similarName(name: string, catalog: readonly CatalogRow[], document: Document): Finding[] {
  const similar = catalog
    .filter((row) => row.name.toLowerCase() !== name.toLowerCase() && resembles(name, row.name))
    .slice(0, 3);
  if (similar.length === 0) return [];
  const message = `The new name ${quote(name)} is easily mistaken for ${series(
    similar.map((row) => quote(row.name)),
    "or",
  )}.`;
  return [
    finding(
      "similar-name",
      document.locate(["Name"]),
      message,
      "If this is a version of that package, use its name. Otherwise choose one that stands apart.",
    ),
  ];
}

export function notOwner(name: string, file: string, { owners }: Settings, author: string | undefined): Finding[] {
  const expected = own(owners, name)?.map((login) => login.replace(/^@/, ""));
  if (
    author === undefined ||
    expected === undefined ||
    expected.some((login) => login.toLowerCase() === author.toLowerCase())
  )
    return [];
  const message = `${author} opened this pull request, but is not among the owners of ${name}: ${series(expected, "and") || "it has none"}.`;
  return [
    finding(
      "not-owner",
      { file },
      message,
      `Ask an owner to approve it, or a maintainer to add ${author} under \`owners:\` in accession.yml.`,
    ),
  ];
}

function hookHost({ CQCHookEndpoint: url = "" }: Metadata): string | undefined {
  return URL.canParse(url) ? new URL(url).host : url || undefined;
}

/** `earlier` are the package's published releases. */
export function newHookHost(metadata: Metadata, earlier: readonly Release[], document: Document): Finding[] {
  const host = hookHost(metadata);
  if (host === undefined || earlier.some((release) => hookHost(release.metadata) === host)) return [];
  const message = `Validation results will be sent to ${quote(host)}, which no earlier release of this package uses.`;
  return [
    finding(
      "new-hook-host",
      document.locate(["CQCHookEndpoint"]),
      message,
      "Say in the pull request who runs that host, so that a reviewer can confirm it.",
    ),
  ];
}

export function placeholder({ Publish, Summary }: Metadata, document: Document): Finding[] {
  if (!Publish || !/^Say (in one sentence )?what /.test(Summary)) return [];
  return [
    finding(
      "placeholder",
      document.locate(["Summary"]),
      "The summary is still the template's, and would be published for good.",
      "Write your own `Summary`.",
    ),
  ];
}
