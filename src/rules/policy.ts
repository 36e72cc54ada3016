import { withValue, type Document } from "../document/document.js";
import { validated } from "../document/violations.js";
import { bySeverity, describePlace, Refusal, type Fault, type Finding, type Place } from "../model/finding.js";
import { MAX_SCHEMA_SECONDS } from "../model/limits.js";
import type { Policy } from "../model/policy.js";
import { releaseId } from "../model/release.js";
import type { RegistryRule } from "./rule.js";

export const policyRule: RegistryRule = {
  id: "policy",
  level: "error",
  checks: "A new package's metadata, and a correction, meet the registry's own policy. Each policy sets its own level.",
  why: "An institution may need more than the base schema, such as a licence.",
  fix: "Add or change the field that the finding names.",
  on: {
    *package({ staged, document, kind, findings }, { policies }) {
      if (document === undefined) return;
      yield* policyFaults(policies, { id: releaseId(staged), file: staged.path, kind, document }, findings);
    },

    *correction({ release, fields, document }, { policies }) {
      const subject = { id: releaseId(release), file: document.locate([]).file, kind: release.kind };
      const asPublished = policyFaults(policies, { ...subject, document: withValue(document, release.metadata) }, []);
      const known = new Set(Array.from(asPublished, ({ message }) => message));
      // A release may be older than a policy, so what the correction leaves alone is not held against it.
      for (const fault of policyFaults(policies, { ...subject, document }, [])) {
        const [field = ""] = (fault.field ?? "").split(/[.[]/);
        if (Object.hasOwn(fields, field) || !known.has(fault.message)) yield fault;
      }
    },
  },
};

/** The metadata of a staged package, or of a release with its correction. */
interface Subject {
  readonly id: string;
  readonly file: string;
  readonly kind: string;
  readonly document: Document<object>;
}

function* policyFaults(policies: readonly Policy[], subject: Subject, earlier: readonly Finding[]): Generator<Fault> {
  const { kind, document } = subject;
  const violations = policies.flatMap((policy) =>
    withinLimit(policy, subject, () => {
      const applies = policy.when?.({ ...document.value, Kind: kind }) ?? true;
      return applies ? violationsOf(policy, document, earlier) : [];
    }),
  );
  // Where policies overlap, only the strictest is reported. The validator's rule id is dropped for this one's.
  const reported = new Set<string>();
  for (const { rule, reason, ...violation } of violations.sort(bySeverity)) {
    if (!reported.has(violation.message)) yield { ...violation, message: `${violation.message} ${reason.trim()}` };
    reported.add(violation.message);
  }
}

/** `earlier` are the package's other findings. A field that already has one gets no second. */
function violationsOf(
  { schema, level, message }: Policy,
  document: Document,
  earlier: readonly Finding[],
): (Finding & { readonly reason: string })[] {
  const findings = [...earlier];
  validated(document, schema, findings);
  const reason = message ?? (level === "error" ? "This registry requires that." : "This registry recommends that.");
  return findings.slice(earlier.length).map((violation) => ({ ...violation, level, reason }));
}

/** The policies that ran past their time limit, each with its position and the package that it was applied to. */
const timedOut = new WeakMap<Policy, { readonly place: Place; readonly id: string }>();

/** A policy that timed out once is not run again, and every later package is refused. */
function withinLimit<T>(policy: Policy, { id, file }: Subject, apply: () => T): T {
  const refuse = (message: string, hint: string): Refusal => new Refusal("limit", { file }, message, hint);
  const earlier = timedOut.get(policy);
  if (earlier !== undefined) {
    const message = `This package went unjudged by the policy at ${describePlace(earlier.place)}, which ran too long on ${earlier.id}.`;
    throw refuse(message, "Mend that package or the policy, and check again.");
  }
  try {
    return apply();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    timedOut.set(policy, { place: error.finding, id });
    throw refuse(
      `Applying the policy at ${describePlace(error.finding)} to ${id} never ends, or takes more than ${MAX_SCHEMA_SECONDS} s.`,
      "Have a maintainer simplify its patterns and references. Meanwhile, shorten the text that it is matched against.",
    );
  }
}
