import { typos } from "../text/spelling.js";
import { quote, series } from "../text/wording.js";
import type { RegistryRule } from "./rule.js";

export const similarNameRule: RegistryRule = {
  id: "similar-name",
  level: "warning",
  checks:
    "A new name is not one or two edits from a published one. Short names and numbered series are left alone. A preview outside a pull request gets only a notice.",
  why: "A user who mistypes a name would run another author's code.",
  fix: "Choose a name that stands apart.",
  noticeOnMergedPreview: true,
  on: {
    *package({ staged: { name }, folder, document }, { published }) {
      if (document === undefined || folder.releases.length > 0) return;
      const similar = published.catalog.filter((row) => resembles(name, row.name));
      if (similar.length === 0) return;
      const named = similar.slice(0, 3).map((row) => quote(row.name));
      yield {
        ...document.locate(["Name"]),
        message: `The new name ${quote(name)} is easily mistaken for ${series(named, "or")}.`,
        hint: "If this is a version of that package, use its name. Otherwise choose one that stands apart.",
      };
    },
  },
};

function resembles(name: string, existing: string): boolean {
  // Names that differ only by case are reported by the `name` rule.
  if (name.toLowerCase() === existing.toLowerCase()) return false;
  if (typos(name, existing) > editsThatConfuse(Math.min(name.length, existing.length))) return false;
  return withoutNumbers(name) !== withoutNumbers(existing);
}

/** Any two short names are a few edits apart. */
function editsThatConfuse(length: number): number {
  if (length < 5) return 0;
  return length < 10 ? 1 : 2;
}

/** What the members of a numbered series have in common. */
function withoutNumbers(name: string): string {
  return name.replace(/[._-]?v?\d+/g, "");
}
