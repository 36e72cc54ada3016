import { digest } from "../model/hash.js";
import { languageOf } from "../model/language.js";
import { splitId, type Release } from "../model/release.js";
import { joinPath, splitPath, type Tree } from "../model/tree.js";
import { isVersion } from "../model/version.js";
import { idInScript, moveHint } from "../staging/move-hint.js";
import type { Stray } from "../staging/scan.js";
import { INDEX } from "../store/layout.js";
import type { RegistryRule, RuleContext } from "./rule.js";

/** Such as `StagingArea`, `staging_area` or `Staging area`. */
const LIKE_A_STAGING_AREA = /^staging[ _.-]?(area)?$/i;
const MAX_LOOK_ALIKE_DEPTH = 2;

export const misplacedRule: RegistryRule = {
  id: "misplaced",
  level: "warning",
  checks:
    "No script or data package lies in the registry's root, in a folder directly below it, or in a folder whose name resembles the staging area's.",
  why: "Only the staging area is checked and published, so the change would pass and then do nothing.",
  fix: "Move it to the path that the finding gives.",
  on: {
    async *registry(_, context) {
      for await (const { path, type } of packagesBelow("", 1, context)) {
        yield {
          file: path,
          message: `This looks like a package, but lies outside ${context.staging}/, so it is neither checked nor published.`,
          hint: await moveHint(path, type, context),
        };
      }
    },
  },
};

async function* packagesBelow(folder: string, depth: number, context: RuleContext): AsyncGenerator<Stray> {
  const { tree, staging, scope } = context;
  for (const { name, type } of await tree.list(folder)) {
    const path = joinPath(folder, name);
    if (path === staging || path === INDEX || name.startsWith(".") || !scope(path)) continue;
    if (await isPackage({ path, type }, context)) yield { path, type };
    else if (type !== "folder") continue;
    else if (LIKE_A_STAGING_AREA.test(path)) yield* packagesBelow(path, MAX_LOOK_ALIKE_DEPTH, context);
    else if (depth > 0) yield* packagesBelow(path, depth - 1, context);
  }
}

async function isPackage({ path, type }: Stray, { tree, published }: RuleContext): Promise<boolean> {
  const name = splitPath(path)[1];
  const isScript = type === "file" && languageOf(name) !== undefined;
  if (!isScript && type !== "folder") return false;
  const [named, version] = splitId(isScript ? name.replace(/\.\w+$/, "") : name);
  if (!isVersion(version)) return isScript && (await idInScript(tree, path)) !== undefined;

  // `accession install` leaves a copy of a release wherever it is run.
  const release = (await published.record(named))?.releases.find((known) => known.version === version);
  return release === undefined || !(await isCopyOf(release, isScript ? splitPath(path)[0] : path, tree));
}

async function isCopyOf({ files }: Release, folder: string, tree: Tree): Promise<boolean> {
  for (const { path, size, sha256 } of files) {
    const copy = joinPath(folder, path);
    if ((await tree.size(copy)) !== size || (await digest(() => tree.stream(copy))) !== sha256) return false;
  }
  return true;
}
