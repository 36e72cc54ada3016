import { check } from "../../check/check.js";
import { planRepairs } from "../../check/repair.js";
import { reportOf, type Verdict } from "../../check/verdict.js";
import { statedId } from "../../kinds/arc-script/stated-id.js";
import { hasErrors, type Finding } from "../../model/finding.js";
import { LANGUAGES } from "../../model/language.js";
import { releaseId } from "../../model/release.js";
import { bytesOf } from "../../model/tree.js";
import { immutableRule } from "../../rules/immutable.js";
import { scopeOf } from "../../staging/scan.js";
import type { Draft, DraftReport } from "./draft.js";
import { DEFAULT_ID } from "./initial-draft.js";
import { oneFileTree } from "./one-file-tree.js";
import type { ServedRegistry } from "./served-registry.js";

/** Does what `check <path>` would, with the draft saved where its frontmatter says that it belongs. */
export async function checkDraft(registry: ServedRegistry, { text, language }: Draft): Promise<DraftReport> {
  const bytes = Buffer.from(text);
  const { extension } = LANGUAGES[language];
  const unplaced = `draft${extension}`;
  const id = (await statedId(oneFileTree(unplaced, bytes), unplaced)) ?? DEFAULT_ID;
  const path = `${registry.staging}/${id.name}/${releaseId(id)}${extension}`;

  const snapshot = { ...registry, tree: oneFileTree(path, bytes), scope: scopeOf([path]) };
  const verdict = await check(snapshot);
  const [repair] = await planRepairs(snapshot, verdict.unpublished);
  const fixed = repair && (await bytesOf(repair.content)).toString();
  return { path, findings: reportOf(verdict).findings.map(forDraft), outcome: outcomeOf(verdict), fixed };
}

/** The usual hint is to rename a file and put the published one back, but a draft has replaced nothing. */
function forDraft(finding: Finding): Finding {
  if (finding.rule !== immutableRule.id) return finding;
  return { ...finding, hint: "Raise the version in the frontmatter to one that is not published." };
}

function outcomeOf({ findings, candidates: [candidate], unchanged }: Verdict): DraftReport["outcome"] {
  if (hasErrors(findings)) return undefined;
  if (candidate !== undefined) return candidate.record.metadata.Publish ? "release" : "preview";
  return unchanged.length > 0 ? "unchanged" : undefined;
}
