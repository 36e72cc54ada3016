import { dataPackage } from "../kinds/data-package/kind.js";
import { PACKAGE_SETTINGS } from "../model/release.js";
import { series } from "../text/wording.js";
import type { RegistryRule } from "./rule.js";

const WANTED = [
  { field: "License", noun: "licence", example: "`License: CC-BY-4.0`" },
  { field: "Authors", noun: "author", example: "`Authors: [{ FullName: Your Name }]`" },
] as const;

export const attributionRule: RegistryRule = {
  id: "attribution",
  level: "notice",
  checks: "A data package that is to be published names a licence and an author.",
  why: "Without a licence nobody may reuse the data, and without an author nobody can cite it. Neither can be added later.",
  fix: "Add `License` and `Authors` to `package.yml`.",
  on: {
    *package({ staged, record, document }) {
      if (staged.kind !== dataPackage || document === undefined || !record?.metadata.Publish) return;
      // A Spatial Pack credits its makers in its attribution.
      const stated = { ...record.metadata, Authors: record.metadata.Authors ?? record.metadata.Attribution };
      const absent = WANTED.filter(({ field }) => [stated[field] ?? []].flat().length === 0);
      if (absent.length === 0) return;
      const nouns = absent.map(({ noun }) => `no ${noun}`);
      const examples = absent.map(({ example }) => example);
      yield {
        ...document.locate(["Publish"], "key"),
        message: `This data would be published for good with ${series(nouns, "and")}.`,
        hint: `Add ${series(examples, "and")} to ${PACKAGE_SETTINGS}.`,
      };
    },
  },
};
