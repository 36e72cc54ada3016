// Generated from schemas/package-settings.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * package.yml: what a data package says of itself, beside or instead of its own format's manifest.
 */
export interface PackageSettings {
  /**
   * This schema's address, for editors. Never fetched.
   */
  $schema?: string;
  /**
   * The package's format, where it is not to be detected.
   */
  Kind?: string;
  /**
   * Whether to publish. Afterwards no file of the package can change, this one included.
   */
  Publish?: boolean;
  /**
   * The title under which the package is shown and cited. The default is its name.
   */
  Title?: string;
  /**
   * The DOI that was registered for this version. Citations then lead to it.
   */
  DOI?: string;
  /**
   * The date of first release, if that was elsewhere and earlier. Citations give it in place of the day of publication here.
   */
  Issued?: string | number;
  /**
   * The package in one sentence. Required for plain data.
   */
  Summary?: string;
  /**
   * The package at any length, as Markdown. The default is the summary.
   */
  Description?: string;
  /**
   * Who made the data.
   *
   * Items: One author.
   */
  Authors?: {
    /**
     * The author's name, as pages show it.
     */
    FullName: string;
    /**
     * The part of FullName that is the family name, with any particle such as van. Without it, citations guess.
     */
    FamilyName?: string;
    /**
     * Whether the author is an organisation or a group, whose name is cited whole.
     */
    Organization?: boolean;
    /**
     * The author's e-mail address. It stays out of citations.
     */
    Email?: string;
    /**
     * The author's institution.
     */
    Affiliation?: string;
    /**
     * The institution's website.
     */
    AffiliationLink?: string;
    /**
     * The author's ORCID iD, with or without https://orcid.org/ in front.
     */
    ORCID?: string;
  }[];
  /**
   * Keywords, each with an optional ontology term.
   *
   * Items: One keyword.
   */
  Tags?: {
    /**
     * The keyword.
     */
    Name: string;
    /**
     * The ontology that defines the term.
     */
    TermSourceREF?: string;
    /**
     * The term's identifier in that ontology.
     */
    TermAccessionNumber?: string;
  }[];
  /**
   * What changed since the previous version.
   */
  ReleaseNotes?: string;
  /**
   * The licence, best as an SPDX identifier.
   */
  License?: string;
  /**
   * Which row of a table has the column names, where that is not recognised.
   */
  HeaderRows?: {
    /**
     * The table's file in the package.
     */
    Path: string;
    /**
     * The name of a workbook's sheet. The default is every sheet.
     */
    Sheet?: string;
    /**
     * The row's number as an editor or Excel shows it, or 0 if the table has no header.
     */
    Row: number;
  }[];
  /**
   * Files of the package that are kept elsewhere. The registry records exactly which bytes they are.
   */
  RemoteFiles?: {
    /**
     * The file's path in the package.
     */
    Path: string;
    /**
     * Its https address, or a list of mirrors.
     */
    URL: string | string[];
    /**
     * Its size in bytes.
     */
    Size: number;
    /**
     * The SHA-256 of its bytes.
     */
    SHA256: string;
  }[];
}

export const validatePackageSettings: Validator<PackageSettings>;
