import { basename } from "node:path";
import { tarGzOf, zipOf } from "../../archive/pack.js";
import { check, reportOf } from "../../check/check.js";
import { takeIn } from "../../check/intake.js";
import { narrow } from "../../check/snapshot.js";
import { FolderTree } from "../../files/folder-tree.js";
import { replaceFile } from "../../files/write-file.js";
import { UsageError } from "../../model/errors.js";
import { digest } from "../../model/hash.js";
import { releaseId, splitId } from "../../model/release.js";
import { byVersionDescending } from "../../model/version.js";
import { reportText } from "../../report/text.js";
import { series } from "../../text/wording.js";
import { workingSnapshot } from "../snapshot.js";
import { lookUpName } from "../staging.js";
import type { Terminal } from "../terminal.js";

interface PackOptions {
  readonly out?: string;
  readonly format?: "zip" | "tar.gz";
}

export async function packCommand(terminal: Terminal, options: PackOptions, [given = ""]: string[]): Promise<number> {
  const [name, version] = splitId(basename(given).replace(/\.(py|fsx)$/, ""));
  const packages = (await lookUpName(terminal, name)).packages.toSorted(byVersionDescending);
  const staged = packages.find((candidate) => version === "" || candidate.version === version);
  if (staged === undefined)
    throw new UsageError(
      `${given} is not in the staging area.`,
      `Staged under that name: ${series(packages.map(releaseId), "and") || "nothing"}.`,
    );

  const snapshot = await workingSnapshot(terminal, {});
  const report = reportOf(await check(narrow(snapshot, [staged.path])));
  if (report.status === "fail") {
    terminal.print(`${reportText({ ...report, pending: [] }, terminal.paint)}Nothing was packed.\n`);
    return 1;
  }
  const format = options.format ?? (/\.(tar\.gz|tgz)$/.test(options.out ?? "") ? "tar.gz" : "zip");
  const out = terminal.path(options.out ?? `${releaseId(staged)}.${format}`);
  const { files } = await takeIn(snapshot.tree, staged);
  await replaceFile(out, () => (format === "zip" ? zipOf : tarGzOf)(files));
  terminal.print(
    `Packed ${releaseId(staged)} as ${out}\nSHA-256 ${await digest(() => new FolderTree("").stream(out))}\n`,
  );
  return 0;
}
