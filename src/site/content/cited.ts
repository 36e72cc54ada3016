import type { SiteIdentity } from "../../model/generated/site-identity.js";
import { citationOf, type Citation } from "../../citation/citation.js";
import type { ShownPackage, ShownVersion } from "./packages.js";

/** A page may cut its version's lists short, and what is said about the version must not depend on that. */
export function inWhole({ versions }: ShownPackage, shown: ShownVersion): ShownVersion {
  return versions.find(({ version }) => version === shown.version) ?? shown;
}

/** Nothing for a preview, which may change or disappear. */
export function citationFor(shown: ShownVersion, site: SiteIdentity): Citation | undefined {
  return shown.published && citationOf({ ...shown, publishedAt: shown.published.at }, site);
}
