import type { RegistryRule } from "./rule.js";

export const placeholderRule: RegistryRule = {
  id: "placeholder",
  level: "notice",
  checks: "A package that is to be published no longer has the summary that `accession new` or `add` wrote.",
  why: "A published summary cannot be changed.",
  fix: "Write your own.",
  on: {
    *package({ record, document }) {
      if (document === undefined || !record?.metadata.Publish) return;
      if (!/^Say (in one sentence )?what /.test(record.metadata.Summary)) return;
      yield {
        ...document.locate(["Summary"]),
        message: "The summary is still the template's, and would be published for good.",
        hint: "Write your own `Summary`.",
      };
    },
  },
};
