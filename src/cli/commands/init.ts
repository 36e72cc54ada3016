import { basename } from "node:path";
import { stagingFolder } from "../../config/settings.js";
import { createFile } from "../../files/create.js";
import { FolderTree } from "../../files/folder-tree.js";
import { Repository } from "../../git/repository.js";
import { UsageError } from "../../model/errors.js";
import { registryFiles, settingsToClick } from "../../scaffold/registry.js";
import { quote } from "../../text/wording.js";
import type { Terminal } from "../terminal.js";

interface InitOptions {
  readonly action: string;
  readonly branch?: string;
}

export async function initCommand(terminal: Terminal, options: InitOptions): Promise<number> {
  const { action } = options;
  if (!/^\w[\w.-]*(\/[\w.-]+)+@\w[\w./-]*$/.test(action)) {
    throw new UsageError(
      `--action is ${quote(action)}; expected owner/repo@ref.`,
      "Write it as in `--action my-org/accession@v1`.",
    );
  }
  const tree = new FolderTree(terminal.root);
  const staging = await stagingFolder(tree);
  const repository = await Repository.find(terminal.root, terminal.env);
  const branch = options.branch ?? (await repository?.defaultBranch()) ?? "main";
  for (const [path, content] of Object.entries(registryFiles(staging, basename(terminal.root), { action, branch }))) {
    terminal.print(
      createFile(terminal.inRoot(path), content) ? `Created ${path}\n` : `Kept ${path}, which was already there\n`,
    );
  }
  const steps = [
    ...(staging === "StagingArea"
      ? [
          "Before the first publish, take over AVPR's releases with their dates: `accession import <AVPR's address>/api/v1/packages`.",
        ]
      : []),
    ...(repository?.prefix
      ? [`Move .github/ to the top of the repository, and give the Action \`path: ${repository.prefix}\`.`]
      : []),
    ...settingsToClick(branch),
  ];
  terminal.print(`\nLeft for you to do:\n${steps.map((step, at) => `  ${at + 1}. ${step}\n`).join("")}`);
  return 0;
}
