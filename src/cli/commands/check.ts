import { existsSync } from "node:fs";
import { extname, relative, sep } from "node:path";
import manifest from "../../../package.json" with { type: "json" };
import { reportOf, type Snapshot, type Verdict } from "../../check/check.js";
import { withIgnoredFiles } from "../../check/ignored.js";
import { checkWithOutlook } from "../../check/outlook.js";
import { changeSnapshot, checkingSnapshot, narrow } from "../../check/snapshot.js";
import { FolderTree } from "../../files/folder-tree.js";
import { replaceFile, writeContent } from "../../files/write-file.js";
import { Repository } from "../../git/repository.js";
import { OutsideError, UsageError } from "../../model/errors.js";
import { own } from "../../model/json-schema.js";
import type { Report } from "../../model/report.js";
import { isWithin } from "../../model/tree.js";
import { reportJson } from "../../report/json.js";
import { reportText } from "../../report/text.js";
import { indexOnBranch, type IndexBranchOption } from "../index-branch.js";
import type { Terminal } from "../terminal.js";

type Format = "text" | "json" | "markdown" | "sarif" | "junit";

interface CheckOptions extends IndexBranchOption {
  readonly base?: string;
  readonly strict?: boolean;
  readonly compile?: boolean;
  readonly fix?: boolean;
  readonly format: Format;
  readonly output?: string;
}

const BY_EXTENSION: Readonly<Record<string, Format>> = {
  ".json": "json",
  ".md": "markdown",
  ".sarif": "sarif",
  ".xml": "junit",
};

export async function checkCommand(terminal: Terminal, options: CheckOptions, paths: string[]): Promise<number> {
  const { output, strict } = options;
  const whole = await takeSnapshot(terminal, options);
  const snapshot =
    paths.length === 0
      ? whole
      : narrow(
          whole,
          paths.map((path) => inStaging(terminal, path, whole.staging)),
        );
  let verdict = await checkWithOutlook(snapshot, terminal.progress);
  if (options.fix && (await repair(terminal, snapshot, verdict)))
    verdict = await checkWithOutlook(snapshot, terminal.progress);
  verdict = await withIgnoredFiles(verdict, terminal.root, terminal.env);
  if (options.compile)
    verdict = await (await import("../../check/compile.js")).withCompilation(verdict, snapshot, terminal.childEnv);

  const format = options.format === "text" ? (own(BY_EXTENSION, extname(output ?? "")) ?? "text") : options.format;
  let report = reportOf(verdict, strict);
  if (format === "markdown")
    report = await (
      await import("../../check/comparisons.js")
    ).withComparisons(report, verdict.candidates, snapshot.published);
  if (output !== undefined)
    await writeContent(terminal.path(output), Buffer.from(await render(report, format, terminal)));
  terminal.print(
    output !== undefined || format === "text"
      ? reportText(report, terminal.paint)
      : await render(report, format, terminal),
  );
  return report.status === "fail" ? 1 : 0;
}

async function render(report: Report, format: Format, { root, env }: Terminal): Promise<string> {
  switch (format) {
    case "text":
      return reportText(report);
    case "json":
      return reportJson(report);
    case "markdown":
      return (await import("../../report/markdown.js")).reportMarkdown(report);
    case "junit":
      return (await import("../../report/junit.js")).reportJunit(report);
    case "sarif": {
      const tool = { version: manifest.version, home: `https://github.com/${manifest.repository}` };
      return (await import("../../report/sarif.js")).reportSarif(
        report,
        tool,
        (await Repository.find(root, env))?.prefix ?? "",
      );
    }
  }
}

/** Returns whether any file changed. */
async function repair(terminal: Terminal, snapshot: Snapshot, { unpublished }: Verdict): Promise<boolean> {
  const writes = await (await import("../../check/repair.js")).planRepairs(snapshot, unpublished);
  for (const { path, content } of writes) {
    await replaceFile(terminal.inRoot(path), content);
    terminal.note(`Fixed ${path}`);
  }
  return writes.length > 0;
}

async function takeSnapshot(terminal: Terminal, options: CheckOptions): Promise<Snapshot> {
  const { base } = options;
  const [head, index] = [new FolderTree(terminal.root), await indexOnBranch(terminal, options)];
  if (base === undefined) return checkingSnapshot(head, index, terminal.fetchPolicy);
  const repository = await Repository.open(terminal.root, terminal.env);
  const { id } = await repository.commit(base);
  const fork = await repository.mergeBase(id, "HEAD");
  if (fork === undefined)
    throw new OutsideError(
      `HEAD and ${base} have no commit in common here.`,
      "If this clone is shallow, run `git fetch --unshallow`.",
    );
  return changeSnapshot(
    { head, index, base: repository.tree(id), paths: await repository.changedPaths(fork) },
    terminal.fetchPolicy,
  );
}

function inStaging(terminal: Terminal, given: string, staging: string): string {
  const path = relative(terminal.root, terminal.path(given)).split(sep).join("/");
  if (!existsSync(terminal.path(given)))
    throw new UsageError(`There is no ${given} in ${terminal.cwd}.`, `Give a path such as \`${staging}/<name>\`.`);
  if (isWithin(path, staging) || isWithin(staging, path)) return path;
  throw new UsageError(`${given} is not in the staging area.`, `Move it to \`${staging}/<name>/\` and check it there.`);
}
