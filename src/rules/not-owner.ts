import { own } from "../model/json-schema.js";
import { series } from "../text/wording.js";
import type { RegistryRule } from "./rule.js";

export const notOwnerRule: RegistryRule = {
  id: "not-owner",
  level: "warning",
  checks: "A pull request's author is among the `owners` of each package that it changes, where the package has any.",
  why: "Anyone can propose a new version of any package.",
  fix: "Ask an owner to approve, or a maintainer to add the author to `owners`.",
  on: {
    *package({ staged, record }, { settings, proposal }) {
      const name = record?.name ?? staged.name;
      const author = proposal?.author;
      const owners = own(settings.owners, name)?.map((login) => login.replace(/^@/, ""));
      if (author === undefined || owners === undefined) return;
      if (owners.some((login) => login.toLowerCase() === author.toLowerCase())) return;
      yield {
        file: staged.path,
        message: `${author} opened this pull request, but is not among the owners of ${name}: ${series(owners, "and") || "it has none"}.`,
        hint: `Ask an owner to approve it, or a maintainer to add ${author} under \`owners:\` in accession.yml.`,
      };
    },
  },
};
