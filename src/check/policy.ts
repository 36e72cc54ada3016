import type { Document } from "../document/document.js";
import { validated } from "../document/violations.js";
import { bySeverity, type Finding } from "../model/finding.js";
import type { JsonSchema, Validator } from "../model/json-schema.js";
import type { Level } from "../model/rules.js";

/** One of a registry's own rules: a JSON Schema for the metadata of the packages that `when` picks. */
export interface Policy {
  readonly schema: Validator<unknown>;
  readonly when: Validator<unknown> | undefined;
  readonly level: Level;
  readonly message: string | undefined;
}

export function declaredFields(policies: readonly Policy[]): JsonSchema[] {
  return policies.map(({ schema }) => schema.schema);
}

/** `earlier` are the package's other findings. A field that already has one gets no second. */
export function applyPolicies(
  policies: readonly Policy[],
  document: Document<object>,
  kind: string,
  earlier: readonly Finding[],
): Finding[] {
  const faults = policies
    .filter(({ when }) => when?.({ ...document.value, Kind: kind }) ?? true)
    .flatMap(({ schema, level, message }) => {
      const findings = [...earlier];
      validated(document, schema, findings, "policy");
      const reason = message ?? (level === "error" ? "This registry requires that." : "This registry recommends that.");
      return findings.slice(earlier.length).map((fault) => ({ ...fault, level, reason }));
    });
  // Where policies overlap, the strictest speaks.
  const said = new Set<string>();
  return faults
    .sort(bySeverity)
    .filter(({ message }) => !said.has(message) && said.add(message))
    .map(({ reason, ...fault }) => ({ ...fault, message: `${fault.message} ${reason.trim()}` }));
}
