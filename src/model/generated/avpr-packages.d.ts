// Generated from schemas/avpr-packages.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * The answer to AVPR's api/v1/packages: every release, with its content.
 */
export type AvprPackages = {
  /**
   * The package's name.
   */
  Name: string;
  /**
   * The package in one sentence.
   */
  Summary?: string;
  /**
   * The package at length.
   */
  Description?: string;
  /**
   * The first number of the version.
   */
  MajorVersion: number;
  /**
   * The second number of the version.
   */
  MinorVersion: number;
  /**
   * The third number of the version.
   */
  PatchVersion: number;
  /**
   * What follows the - in the version.
   */
  PreReleaseVersionSuffix?: string;
  /**
   * What follows the + in the version.
   */
  BuildMetadataVersionSuffix?: string;
  /**
   * The script's bytes.
   */
  PackageContent: string;
  /**
   * The day of publication.
   */
  ReleaseDate: string;
  /**
   * Who made the package.
   */
  Authors?: {
    /**
     * The author's name.
     */
    FullName: string;
    /**
     * The author's e-mail address.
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
  }[];
  /**
   * Keywords.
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
     * The term's identifier.
     */
    TermAccessionNumber?: string;
  }[];
  /**
   * What changed.
   */
  ReleaseNotes?: string;
  /**
   * Where results are sent.
   */
  CQCHookEndpoint?: string;
  /**
   * FSharp or Python.
   */
  ProgrammingLanguage?: string;
  /**
   * The script's command line arguments.
   */
  Inputs?: {
    /**
     * The input's name.
     */
    id: string;
    /**
     * Its CWL type, with ? when optional.
     */
    type: string;
    /**
     * A short title.
     */
    label?: string;
    /**
     * What it does.
     */
    doc?: string;
    /**
     * How it appears on the command line.
     */
    inputBinding: {
      /**
       * The flag.
       */
      prefix: string;
      /**
       * Its place among the arguments.
       */
      position?: number;
    };
  }[];
}[];

export const validateAvprPackages: Validator<AvprPackages>;
