import { isRecord } from "../model/json-schema.js";
import { didYouMean } from "../text/spelling.js";
import { quote } from "../text/wording.js";
import type { RegistryRule } from "./rule.js";

const LOGIN = /^@?[\w-]+(\[bot\])?$/;

export const ownersRule: RegistryRule = {
  id: "owners",
  level: "warning",
  checks:
    "Each entry under `owners` in `accession.yml` names a package that is published or staged, and lists only GitHub accounts, not teams.",
  why: "A misspelt name leaves its package without owners, and a check cannot look up who is in a team.",
  fix: "Correct the name, or list the team's members.",
  on: {
    async *registry(_, { settingsDocument: document, tree, staging, scope, published }) {
      // Only this file's own entries: those that it inherits may be meant for other registries.
      const owners = isRecord(document?.value) ? document.value.owners : undefined;
      if (document === undefined || !isRecord(owners) || !scope(document.locate([]).file)) return;
      const names = new Set([...published.catalog, ...(await tree.list(staging))].map(({ name }) => name));
      for (const [name, logins] of Object.entries(owners)) {
        if (!names.has(name)) {
          yield {
            ...document.locate(["owners", name], "key"),
            message: `No package ${quote(name)} is published or staged, so this entry applies to nothing yet.`,
            hint: `${didYouMean(name, names)}Write one package's exact name, without a version or \`*\`.`,
          };
        }
        for (const [at, login] of [logins].flat().map(String).entries()) {
          if (LOGIN.test(login)) continue;
          const what = login.includes("/") ? "a team, whose members cannot be looked up" : "no GitHub account's name";
          yield {
            ...document.locate(["owners", name, at]),
            message: `${quote(login)} is ${what}, so it makes nobody an owner.`,
            hint: "List each person's GitHub account, as in `[octocat, hubot]`.",
          };
        }
      }
    },
  },
};
