export type Level = "error" | "warning" | "notice";

/** What a finding is filed under, with the explanation that `accession rules` prints. */
export interface Rule {
  readonly id: string;
  readonly level: Level;
  /** Set where the index's safety rests on the rule, so that no registry may change its level. */
  readonly fixed?: true;
  readonly checks: string;
  readonly why: string;
  readonly fix: string;
}
