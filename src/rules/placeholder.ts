import type { RegistryRule } from "./rule.js";

/** How the texts start that `accession new` and `add` write. */
const TEMPLATE_TEXTS = {
  Summary: /^Say (in one sentence )?what /,
  Description: /^(Say here what |Describe (the data|it) here\.\s*$)/,
};

export const placeholderRule: RegistryRule = {
  id: "placeholder",
  level: "warning",
  checks:
    "A package that is to be published no longer has the summary or description that `accession new` or `add` wrote.",
  why: "A published text cannot be changed.",
  fix: "Write your own.",
  on: {
    *package({ record, document }) {
      if (document === undefined || !record?.metadata.Publish) return;
      for (const field of ["Summary", "Description"] as const) {
        if (!TEMPLATE_TEXTS[field].test(record.metadata[field])) continue;
        yield {
          ...document.locate([field]),
          message: `The ${field.toLowerCase()} is still the template's, and would be published for good.`,
          hint: `Write your own \`${field}\`.`,
        };
      }
    },
  },
};
