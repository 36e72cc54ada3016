import { changeSnapshot } from "../../src/check/change-snapshot.js";
import { check } from "../../src/check/check.js";
import { reportOf } from "../../src/check/verdict.js";
import { wholeSnapshot } from "../../src/check/snapshot.js";
import { effectsOf } from "../../src/publish/effects.js";
import { updateFolder } from "../../src/publish/folder.js";
import { planPublication } from "../../src/publish/plan.js";
import { FolderTree } from "../../src/files/folder-tree.js";
import { copy, folder, write } from "./folders.js";
import { pathOf } from "./scripts.js";

export async function checkFolder(root) {
  const verdict = await check(await wholeSnapshot(new FolderTree(root)));
  return { ...reportOf(verdict), record: verdict.candidates[0]?.record, files: verdict.candidates[0]?.files };
}

export const checkFiles = (files) => checkFolder(folder(files));
export const checkScript = (content, extension = "py") => checkFiles({ [pathOf("leaf@1.0.0", extension)]: content });

export async function publishFolder(root, time = "2026-01-02T03:04:05+00:00") {
  return (
    await updateFolder(root, async () =>
      planPublication(await wholeSnapshot(new FolderTree(root)), { time, commit: null }, {}),
    )
  ).publication;
}

/** Findings as `level rule line:column`, to compare all of them at once. */
export const brief = ({ findings }) =>
  findings.map(({ level, rule, line, column }) => `${level} ${rule}${line ? ` ${line}:${column}` : ""}`);

/** The text of the one finding that there must be. */
export function onlyFinding({ findings }) {
  expect(findings).toHaveLength(1);
  return `${findings[0].message} ${findings[0].hint}`;
}

/** Checks `files` as a pull request against the folder `base`. */
export async function checkChange(base, files, author) {
  const change = {
    base: new FolderTree(base),
    head: new FolderTree(write(copy(base), files)),
    paths: Object.keys(files),
    author,
  };
  const snapshot = await changeSnapshot(change);
  const report = reportOf(await check(snapshot));
  return { ...report, effects: await effectsOf(snapshot, report.pending), isProposal: true };
}
