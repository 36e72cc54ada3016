import type { SiteIdentity } from "../../model/generated/site-identity.js";

/** What every page knows of its registry. */
export interface Site {
  readonly title: string;
  readonly publisher: string | undefined;
  /** With no slash at the end. */
  readonly url: string | undefined;
  readonly repository: string | undefined;
  readonly revision: number;
  readonly description?: string;
  /** For the footer: each address by its label. */
  readonly links?: Readonly<Record<string, string>>;
}

/** The title, publisher and address, for `accession cite`. They can change between revisions, so are not in the index. */
export const SITE_IDENTITY = "site.json";

export function identityJson({ title, publisher, url }: SiteIdentity): string {
  return `${JSON.stringify({ title, publisher, url })}\n`;
}
