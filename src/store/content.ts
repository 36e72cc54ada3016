import type { Settings } from "../model/generated/settings.js";
import type { Policy } from "../model/policy.js";
import type { Candidate } from "../model/release.js";
import type { FileSource } from "../model/tree.js";
import type { Chain } from "./chain.js";

/** Everything that a registry has to show. */
export interface RegistryContent {
  readonly settings: Settings;
  readonly policies: readonly Policy[];
  readonly chain: Chain;
  /** Holds `index/`, with a `preview.json` that lists exactly the scripts that are staged. */
  readonly source: FileSource;
  /** Valid packages that are in no revision. */
  readonly previews: readonly Candidate[];
}
