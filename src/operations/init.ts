import { basename, join } from "node:path";
import { stagingFolder } from "../config/settings.js";
import { FolderTree } from "../files/folder-tree.js";
import { createFile } from "../files/write-file.js";
import { UsageError } from "../model/errors.js";
import { registryFiles, setupSteps } from "../scaffold/registry.js";
import { quote } from "../text/wording.js";
import type { Context } from "./shared/context.js";
import { findRepository } from "./shared/repository.js";

export interface InitOptions {
  /** The Action that the workflow uses, as `owner/repo@ref`. */
  readonly action: string;
  readonly branch: string | undefined;
}

export interface InitResult {
  /** A file that was already there is kept. */
  readonly files: readonly { readonly path: string; readonly created: boolean }[];
  /** What is left for the maintainer to do. */
  readonly steps: readonly string[];
}

export async function initRegistry(context: Context, options: InitOptions): Promise<InitResult> {
  const { root } = context;
  const { action, branch } = options;
  if (!/^\w[\w.-]*(\/[\w.-]+)+@\w[\w./-]*$/.test(action)) {
    throw new UsageError(
      `--action is ${quote(action)}; expected owner/repo@ref.`,
      "Write it as in `--action my-org/accession@v1`.",
    );
  }
  if (branch !== undefined && !/^[^\s:{}]+$/.test(branch)) {
    throw new UsageError(`--branch is ${quote(branch)}; expected a branch's name.`, "Write it as in `--branch main`.");
  }
  const staging = await stagingFolder(new FolderTree(root));
  const repository = await findRepository(context);
  const wanted = Object.entries(registryFiles(staging, basename(root), { action, branch }));
  const files = wanted.map(([path, content]) => ({ path, created: createFile(join(root, path), content) }));

  const steps: string[] = [];
  if (staging === "StagingArea") {
    steps.push(
      "Before the first publish, take over AVPR's releases with their dates: `accession import <AVPR's address>/api/v1/packages`.",
    );
  }
  if (repository?.prefix) {
    steps.push(`Move .github/ to the top of the repository, and give the Action \`path: ${repository.prefix}\`.`);
  }
  return { files, steps: [...steps, ...setupSteps(branch)] };
}
