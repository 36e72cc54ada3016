import type { Settings } from "../model/generated/settings.js";
import { own } from "../model/json-schema.js";
import { quote } from "../text/wording.js";
import type { RegistryRule } from "./rule.js";

export type Mirror = NonNullable<Settings["mirror"]>;

export function isFollowed({ only }: Mirror, name: string): boolean {
  return only?.some((wanted) => wanted.toLowerCase() === name.toLowerCase()) ?? true;
}

export const mirroredNameRule: RegistryRule = {
  id: "mirrored-name",
  level: "error",
  fixed: true,
  checks:
    "Nothing is staged under a name that is mirrored from another registry. Under a name that was imported and never staged here, it is a warning.",
  why: "Users who ask for that package would get another author's code.",
  fix: "Choose another name. To continue the package here, stop mirroring it and list it under `owners`.",
  on: {
    *folder({ name, packages, releases }, { settings: { mirror, owners }, scope }) {
      if (releases.length === 0 || releases.some(({ imported }) => imported === undefined)) return;
      const from = releases.find(({ imported }) => imported?.from)?.imported?.from;
      const isReleased = ({ version }: { version: string }): boolean =>
        releases.some((release) => release.version === version);
      // Where a whole registry has moved, its files came with it.
      const hasMoved = releases.some(({ imported }) => imported?.staged) || packages.some(isReleased);
      if (from === undefined && hasMoved) return;
      const isMirrored = from !== undefined && mirror !== undefined && isFollowed(mirror, name);
      if (!isMirrored && own(owners, name) !== undefined) return;
      const origin = from === undefined ? "was imported from another registry" : `was mirrored from ${from}`;
      const first = isMirrored ? "stops mirroring it and " : "";
      for (const { path } of packages.filter((staged) => scope(staged.path))) {
        yield {
          file: path,
          level: from === undefined ? "warning" : "error",
          message: `The name ${quote(name)} belongs to a package that ${origin}.`,
          hint: `Choose another name, or submit this version there. To continue that package here, a maintainer first ${first}lists it under \`owners\` in accession.yml.`,
          contestedName: name,
        };
      }
    },
  },
};

/** Reported by `import` and by a run that mirrors, and never by a check. */
export const upstreamRule: RegistryRule = {
  id: "upstream",
  level: "warning",
  fixed: true,
  checks:
    "A registry that is mirrored answers in time, and with valid releases. What is mirrored or imported has no name that another package here had first, and no changed bytes. This fails no run, even a strict one.",
  why: "What is left out is missing here, and nothing of ours should wait for another registry.",
  fix: "Check `mirror` in `accession.yml`, or tell the other registry's maintainers.",
  on: {},
};
