/** What a citation needs to know of a registry. It can change with no new revision, so it is kept out of the index. */
import type { SiteIdentity } from "../../model/generated/site-identity.js";

export const SITE_IDENTITY = "site.json";
export const DEFAULT_TITLE = "Package registry";

export function identityJson({ title, publisher, url }: SiteIdentity): string {
  return `${JSON.stringify({ title, publisher, url })}\n`;
}
