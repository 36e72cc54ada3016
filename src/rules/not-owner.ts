import type { Fault, Place } from "../model/finding.js";
import type { Settings } from "../model/generated/settings.js";
import { own } from "../model/json-schema.js";
import { splitId } from "../model/release.js";
import { series } from "../text/wording.js";
import type { RegistryRule, RuleContext } from "./rule.js";

/** The settings whose entries act on a package or a release, each with what an entry is called. */
const ENTRIES = [
  ["yanked", "yank"],
  ["deprecated", "deprecation"],
  ["removed", "removal"],
  ["erased", "erasure"],
  ["moved", "move"],
  ["corrected", "correction"],
  ["owners", "owner list"],
] as const;

export const notOwnerRule: RegistryRule = {
  id: "not-owner",
  level: "warning",
  checks:
    "A pull request's author is among the `owners` of each package that it changes, where the package has any. That includes adding, changing or deleting a yank, deprecation, removal, erasure, move or correction, and changing its owners.",
  why: "Anyone can propose a new version of any package, or its withdrawal.",
  fix: "Ask an owner to approve, or a maintainer to add the author to `owners`.",
  on: {
    package: ({ staged, record }, context) =>
      unlessOwner(record?.name ?? staged.name, { file: staged.path }, "opened this pull request", context),

    *registry(_, context) {
      const { settings, proposal, settingsDocument } = context;
      if (proposal === undefined) return;
      for (const [setting, noun] of ENTRIES) {
        const before = entriesOf(settings, setting);
        const after = entriesOf(proposal.configuration.settings, setting);
        for (const id of new Set([...after.keys(), ...before.keys()])) {
          if (before.get(id) === after.get(id)) continue;
          const place = settingsDocument?.locate([setting, id], "key") ?? { file: "accession.yml" };
          const verb = after.has(id) ? "changes" : "deletes";
          const deed = `${before.has(id) ? verb : "proposes"} the ${noun} of ${id}`;
          // The line may hold what a removal is to take down.
          yield* unlessOwner(splitId(id)[0], { ...place, excerpt: undefined }, deed, context);
        }
      }
    },
  },
};

/** Each entry's value as JSON, by the name or release that it acts on. */
function entriesOf(settings: Settings, setting: (typeof ENTRIES)[number][0]): Map<string, string> {
  if (setting === "erased") return new Map(settings.erased?.map((id) => [id, ""]));
  return new Map(Object.entries(settings[setting] ?? {}).map(([id, value]) => [id, JSON.stringify(value)]));
}

function* unlessOwner(name: string, place: Place, deed: string, { settings, proposal }: RuleContext): Generator<Fault> {
  const author = proposal?.author;
  const owners = own(settings.owners, name)?.map((login) => login.replace(/^@/, ""));
  if (author === undefined || owners === undefined) return;
  if (owners.some((login) => login.toLowerCase() === author.toLowerCase())) return;
  yield {
    ...place,
    message: `${author} ${deed}, but is not among the owners of ${name}: ${series(owners, "and") || "it has none"}.`,
    hint: `Ask an owner to approve it, or a maintainer to add ${author} under \`owners:\` in accession.yml.`,
  };
}
