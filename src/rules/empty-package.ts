import { dataPackage } from "../kinds/data-package/kind.js";
import { PACKAGE_SETTINGS } from "../model/release.js";
import { splitPath } from "../model/tree.js";
import type { RegistryRule } from "./rule.js";

export const emptyPackageRule: RegistryRule = {
  id: "empty-package",
  level: "error",
  checks:
    "A data package has a file besides `package.yml` and `.gitkeep`, or lists one under `RemoteFiles`. A preview gets a warning, and outside a pull request only a notice.",
  why: "Files cannot be added to a published version.",
  fix: "Put the data beside `package.yml`.",
  noticeOnMergedPreview: true,
  on: {
    *package({ staged, files, record, document }) {
      if (staged.kind !== dataPackage || document === undefined || record === undefined) return;
      const hasData = files.some(({ path }) => path !== PACKAGE_SETTINGS && splitPath(path)[1] !== ".gitkeep");
      if (hasData || record.remoteFiles !== undefined) return;
      yield {
        ...document.locate(["Publish"], "key"),
        level: record.metadata.Publish ? "error" : "warning",
        message: `This package has no data, only its ${PACKAGE_SETTINGS}. No file can be added once it is published.`,
        hint: `Put the files in ${staged.path}/, or list them under \`RemoteFiles\`. If they are there on your computer, they were not committed.`,
      };
    },
  },
};
