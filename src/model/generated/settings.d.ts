// Generated from schemas/settings.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * accession.yml: a registry's configuration. Every setting is optional.
 */
export interface Settings {
  /**
   * This schema's address, for editors. Never fetched.
   */
  $schema?: string;
  /**
   * The registry's name, shown on its website.
   */
  title?: string;
  /**
   * Where the website is served.
   */
  url?: string;
  /**
   * The staging folder. The default is staging-area, or StagingArea where only that exists.
   */
  staging?: string;
  /**
   * Levels for rules, by rule id.
   */
  rules?: {
    [k: string]: "error" | "warning" | "notice" | "off";
  };
  /**
   * For each package name, the GitHub accounts that are expected to change it.
   */
  owners?: {
    [k: string]: string[];
  };
  /**
   * For each name@version to withdraw, the reason. Its bytes stay served. Remove the line to take it back.
   */
  yanked?: {
    /**
     * A reason, shown to users.
     */
    [k: string]: string;
  };
  /**
   * For each package name to advise against, the reason. Remove the line to take it back.
   */
  deprecated?: {
    /**
     * A reason, shown to users.
     */
    [k: string]: string;
  };
  /**
   * Public ES256 keys, as JWKs. With any, publishing needs the private half of one.
   */
  keys?: {
    /**
     * The key type.
     */
    kty: "EC";
    /**
     * The curve.
     */
    crv: "P-256";
    /**
     * The point's first coordinate.
     */
    x: string;
    /**
     * The point's second coordinate.
     */
    y: string;
    /**
     * The key's id.
     */
    kid?: string;
    [k: string]: unknown;
  }[];
  /**
   * The repository's web page, which the site links to. The Action knows it.
   */
  repository?: string;
}

export const validateSettings: Validator<Settings>;
