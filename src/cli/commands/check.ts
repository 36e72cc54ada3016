import { existsSync } from "node:fs";
import { relative, sep } from "node:path";
import { check, reportOf, type Snapshot } from "../../check/check.js";
import { changeSnapshot, narrow, wholeSnapshot } from "../../check/snapshot.js";
import { Repository } from "../../git/repository.js";
import { OutsideError, UsageError } from "../../model/errors.js";
import { isWithin } from "../../model/tree.js";
import { reportJson } from "../../report/json.js";
import { reportText } from "../../report/text.js";
import { FolderTree } from "../../store/folder-tree.js";
import type { Formatted } from "../command.js";
import { indexOnBranch, type IndexBranchOption } from "../index-branch.js";
import type { Terminal } from "../terminal.js";

interface CheckOptions extends Formatted, IndexBranchOption {
  readonly base?: string;
  readonly strict?: boolean;
  readonly compile?: boolean;
}

export async function checkCommand(terminal: Terminal, options: CheckOptions, paths: string[]): Promise<number> {
  const whole = await takeSnapshot(terminal, options);
  const snapshot =
    paths.length === 0
      ? whole
      : narrow(
          whole,
          paths.map((path) => inStaging(terminal, path, whole.staging)),
        );
  let verdict = await check(snapshot, terminal.progress);
  if (options.compile)
    verdict = await (await import("../../check/compile.js")).withCompilation(verdict, snapshot, terminal.childEnv);
  const report = reportOf(verdict, options.strict);
  terminal.print(options.format === "json" ? reportJson(report) : reportText(report, terminal.paint));
  return report.status === "fail" ? 1 : 0;
}

async function takeSnapshot(terminal: Terminal, options: CheckOptions): Promise<Snapshot> {
  const { base } = options;
  const index = await indexOnBranch(terminal, options);
  const head = new FolderTree(terminal.root);
  if (base === undefined) return wholeSnapshot(head, index);
  const repository = await Repository.open(terminal.root, terminal.env);
  const { id } = await repository.commit(base);
  const fork = await repository.mergeBase(id, "HEAD");
  if (fork === undefined)
    throw new OutsideError(
      `HEAD and ${base} have no commit in common here.`,
      "If this clone is shallow, run `git fetch --unshallow`.",
    );
  return changeSnapshot({ head, index, base: repository.tree(id), paths: await repository.changedPaths(fork) });
}

function inStaging(terminal: Terminal, given: string, staging: string): string {
  const path = relative(terminal.root, terminal.path(given)).split(sep).join("/");
  if (!existsSync(terminal.path(given)))
    throw new UsageError(`There is no ${given} in ${terminal.root}.`, `Give a path such as \`${staging}/<name>\`.`);
  if (isWithin(path, staging) || isWithin(staging, path)) return path;
  throw new UsageError(`${given} is not in the staging area.`, `Move it to \`${staging}/<name>/\` and check it there.`);
}
