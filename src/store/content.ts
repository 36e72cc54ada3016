import type { Settings } from "../model/generated/settings.js";
import type { Candidate } from "../model/release.js";
import type { FileSource } from "../model/tree.js";
import type { Ledger } from "./chain.js";

/** Everything that a registry has to show. */
export interface Holdings {
  readonly settings: Settings;
  readonly ledger: Ledger;
  /** Holds `index/`, with a `preview.json` that lists exactly the scripts that are staged. */
  readonly source: FileSource;
  /** Valid packages that are not in the ledger. */
  readonly previews: readonly Candidate[];
}
