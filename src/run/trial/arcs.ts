/** The ARCs that a trial runs scripts on. */
import { finding, type Finding, type Place } from "../../model/finding.js";
import type { Candidate } from "../../model/release.js";
import { entryAt, joinPath, withParents, writeOf, type Tree, type Write } from "../../model/tree.js";
import { quote } from "../../text/wording.js";
import { EXAMPLE_ARC } from "./example-arc.js";

export interface TrialArc {
  /** Its folder in the registry. The example ARC has none. */
  readonly folder?: string;
  /** By their paths within the ARC. */
  readonly files: readonly Omit<Write, "size">[];
}

/** git's own folder, and names that only a forged commit has, which would lead out of a copy. */
const NEVER_COPIED = /^(\.git|\.{0,2})$|[/\\]/i;

/**
 * The ARCs in these folders. Without any it is the example ARC, so that a change cannot escape its trial by removing them.
 * `setting` is where the folders are listed.
 */
export async function trialArcs(
  tree: Tree,
  folders: readonly string[],
  setting: Place,
  findings: Finding[],
): Promise<TrialArc[]> {
  const arcs: TrialArc[] = [];
  for (const folder of new Set(folders.map((given) => given.replace(/^\.\/|\/$/g, "")))) {
    if (await isPlainFolder(tree, folder)) {
      arcs.push({ folder, files: await filesIn(tree, folder, "", findings) });
    } else {
      const message = `No script was tried on ${quote(folder)}: it is missing, or is a file, link or submodule.`;
      const hint = "Commit the ARC's files to that folder, or remove it from `trial-arcs`.";
      findings.push(finding("configuration", setting, message, hint, "warning"));
    }
  }
  return arcs.length > 0 ? arcs : [{ files: exampleArc() }];
}

/** Results that came with the ARC are left out, so that they cannot pass for those of a run. */
export function stagedArc({ path: folder, files }: Candidate): TrialArc {
  const isCopied = (path: string): boolean =>
    !/^\.arc-validate-results\//i.test(path) && !path.split("/").some((name) => NEVER_COPIED.test(name));
  return { folder, files: files.filter(({ path }) => isCopied(path)) };
}

export function exampleArc(): Write[] {
  return EXAMPLE_ARC.map(({ path, base64 }) => writeOf(path, Buffer.from(base64, "base64")));
}

async function isPlainFolder(tree: Tree, folder: string): Promise<boolean> {
  for (const path of withParents(folder).slice(0, -1).reverse()) {
    if ((await entryAt(tree, path))?.type !== "folder") return false;
  }
  return true;
}

async function filesIn(tree: Tree, arc: string, below: string, findings: Finding[]): Promise<TrialArc["files"]> {
  const found: TrialArc["files"][] = [];
  for (const { name, type } of await tree.list(joinPath(arc, below))) {
    if (NEVER_COPIED.test(name)) continue;
    const path = joinPath(below, name);
    const file = joinPath(arc, path);
    if (type === "folder") {
      found.push(await filesIn(tree, arc, path, findings));
    } else if (type === "file") {
      found.push([{ path, content: () => tree.stream(file) }]);
    } else {
      const message = `This ${type} is left out of the ARC that scripts are tried on.`;
      findings.push(finding("configuration", { file }, message, "Put the files themselves in its place.", "warning"));
    }
  }
  return found.flat();
}
