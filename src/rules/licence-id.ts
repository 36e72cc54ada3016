import type { Document } from "../document/document.js";
import { dataPackage } from "../kinds/data-package/kind.js";
import type { Fault } from "../model/finding.js";
import { quote, series } from "../text/wording.js";
import type { RegistryRule } from "./rule.js";

export const licenceIdRule: RegistryRule = {
  id: "licence-id",
  level: "warning",
  checks:
    "A licence in a data package or a correction is not a near miss of an SPDX identifier, as `CC-BY 4` is. A preview outside a pull request gets only a notice.",
  why: "Only an exact identifier is linked to its terms, and understood by catalogues.",
  fix: "Write the identifier that the finding gives.",
  noticeOnMergedPreview: true,
  on: {
    async *package({ staged, record, document }) {
      if (staged.kind === dataPackage && document !== undefined) yield* nearMisses(record?.metadata.License, document);
    },

    correction: ({ fields, document }) => nearMisses(fields.License, document),
  },
};

async function* nearMisses(stated: unknown, document: Document): AsyncGenerator<Fault> {
  if (stated === undefined) return;
  const { licencesOf, similarIds } = await import("../citation/licences.js");
  for (const { name, url } of licencesOf(stated)) {
    const meant = url === undefined ? similarIds(name).map((id) => `\`${id}\``) : [];
    if (meant.length === 0) continue;
    yield {
      ...document.locate(["License"]),
      message: `The licence ${quote(name)} is nearly an SPDX identifier, but would not be linked to its terms.`,
      hint: `Write ${series(meant, "or")}, if that is the licence that you mean.`,
    };
  }
}
