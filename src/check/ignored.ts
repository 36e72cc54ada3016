import { Repository } from "../git/repository.js";
import type { Environment } from "../model/environment.js";
import { finding, type Finding } from "../model/finding.js";
import { isSystemFile } from "../model/name.js";
import type { Verdict } from "./check.js";

/** Files of data packages under these paths that git ignores, and that a commit would therefore silently lack. */
export async function ignoredFiles(repository: Repository, paths: readonly string[]): Promise<Finding[]> {
  const files = (await repository.ignoredPaths(paths)).filter(
    (path) => /@[^/]+\//.test(path) && !path.split("/").some(isSystemFile),
  );
  return files.map((file) =>
    finding(
      "missing-file",
      { file },
      "git ignores this file, so the package would be published without it.",
      `Add it with \`git add --force "${file}"\`, or delete it.`,
    ),
  );
}

/** For a check of the working folder `root`. */
export async function withIgnoredFiles(verdict: Verdict, root: string, env: Environment): Promise<Verdict> {
  const folders = verdict.unpublished.filter(({ language }) => language === undefined).map(({ path }) => path);
  const repository = folders.length === 0 ? undefined : await Repository.find(root, env);
  if (repository === undefined) return verdict;
  const staging = new Set(folders.map((path) => path.replace(/(\/[^/]+){2}$/, "")));
  const ignored = (await ignoredFiles(repository, [...staging])).filter(({ file }) =>
    folders.some((folder) => file.startsWith(`${folder}/`)),
  );
  return {
    ...verdict,
    findings: [...verdict.findings, ...ignored.map((fault) => ({ ...fault, level: "warning" as const }))],
  };
}
