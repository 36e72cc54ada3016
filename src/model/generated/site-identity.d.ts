// Generated from schemas/site-identity.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * site.json: what a registry's website says of itself, so that a client can cite its packages as their pages do.
 */
export interface SiteIdentity {
  /**
   * The registry's name.
   */
  title: string;
  /**
   * Whom citations name as the publisher, if not the registry itself.
   */
  publisher?: string;
  /**
   * Where the website is served, if its build knew that.
   */
  url?: string;
}

export const validateSiteIdentity: Validator<SiteIdentity>;
