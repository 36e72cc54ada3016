import type { Document } from "../document/document.js";
import { validated } from "../document/violations.js";
import { bySeverity, type Finding } from "../model/finding.js";
import type { Policy } from "../model/policy.js";
import type { RegistryRule } from "./rule.js";

export const policyRule: RegistryRule = {
  id: "policy",
  level: "error",
  checks: "A new package's metadata meets the registry's own policy. Each policy sets its own level.",
  why: "An institution may need more than the base schema, such as a licence.",
  fix: "Add or change the field that the finding names.",
  on: {
    *package({ document, kind, findings }, { policies }) {
      if (document === undefined) return;
      const applying = policies.filter(({ when }) => when?.({ ...document.value, Kind: kind }) ?? true);
      const breaches = applying.flatMap((policy) => breachesOf(policy, document, findings));
      // Where policies overlap, the strictest speaks.
      const said = new Set<string>();
      for (const { reason, ...breach } of breaches.sort(bySeverity)) {
        if (!said.has(breach.message)) yield { ...breach, message: `${breach.message} ${reason.trim()}` };
        said.add(breach.message);
      }
    },
  },
};

/** `earlier` are the package's other findings. A field that already has one gets no second. */
function breachesOf(
  { schema, level, message }: Policy,
  document: Document,
  earlier: readonly Finding[],
): (Finding & { readonly reason: string })[] {
  const findings = [...earlier];
  validated(document, schema, findings);
  const reason = message ?? (level === "error" ? "This registry requires that." : "This registry recommends that.");
  return findings.slice(earlier.length).map((breach) => ({ ...breach, level, reason }));
}
