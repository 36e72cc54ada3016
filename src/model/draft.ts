/** What the site's submit page and the checker behind it tell each other. */
import type { Finding } from "./finding.js";
import type { Settings } from "./generated/settings.js";
import type { Language } from "./language.js";
import type { PolicyText } from "./policy-text.js";
import type { ScriptTemplate } from "./script-template.js";

/** A script that is being written, and is in no repository yet. */
export interface Draft {
  readonly text: string;
  readonly language: Language;
}

/** Where the site serves its `DraftRules`. */
export const DRAFT_RULES = "submit/rules.json";

/** As much of a registry's configuration as judges one new script, with all that it extends. */
export interface DraftRules {
  readonly staging: string;
  readonly revision: number;
  readonly rules: Settings["rules"];
  readonly policies: readonly PolicyText[];
}

export interface DraftReport {
  /** Where the script belongs, by the name and version that it states. */
  readonly path: string;
  readonly findings: readonly Finding[];
  /** What merging it would do. Nothing if it has an error. */
  readonly outcome: "release" | "preview" | "unchanged" | undefined;
  /** The text as `check --fix` would leave it, if that differs. */
  readonly fixed: string | undefined;
}

export interface DraftService {
  check(draft: Draft): Promise<DraftReport>;
  template(template: ScriptTemplate): Promise<Draft>;
  nextVersion(name: string): Promise<Draft>;
  open(file: { readonly name: string; readonly bytes: Uint8Array }): Promise<Draft>;
}

export interface DraftRequest {
  readonly method: keyof DraftService;
  readonly argument: unknown;
}

export type DraftAnswer = { readonly value: unknown } | { readonly problem: string };
