// Generated from schemas/metadata.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * A release's metadata, under the same field names for every kind. Only types are fixed here, because what was once published stays readable when the rules for new packages tighten. Unknown fields are kept.
 */
export interface Metadata {
  /**
   * The package's name.
   */
  Name: string;
  /**
   * The first number of the version.
   */
  MajorVersion?: number;
  /**
   * The second number of the version.
   */
  MinorVersion?: number;
  /**
   * The third number of the version.
   */
  PatchVersion?: number;
  /**
   * What follows the - in the version.
   */
  PreReleaseVersionSuffix?: string;
  /**
   * What follows the + in the version.
   */
  BuildMetadataVersionSuffix?: string;
  /**
   * The package in one sentence.
   */
  Summary: string;
  /**
   * The package at length, as Markdown.
   */
  Description: string;
  /**
   * Whether the author asked for publication.
   */
  Publish?: boolean;
  /**
   * Who made the package. A data package's author may also have ORCID, an address that starts with https://orcid.org/, and what was stated of the name: GivenName, FamilyName and NameSuffix, or Organization.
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
   * What changed, as Markdown.
   */
  ReleaseNotes?: string;
  /**
   * Where a script's results are sent.
   */
  CQCHookEndpoint?: string;
  /**
   * FSharp or Python, for a script.
   */
  ProgrammingLanguage?: string;
  /**
   * A script's command line arguments.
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
  /**
   * A data package's title, as text.
   */
  Title?: unknown;
  /**
   * A data package's DOI, as text.
   */
  DOI?: unknown;
  /**
   * Whom a data package's licence asks users to credit, as text.
   */
  Attribution?: unknown;
  /**
   * A data package's licence. Text, unless a script's author gave this field another meaning.
   */
  License?: unknown;
  /**
   * A data package's format. Text, unless a script's author gave this field another meaning.
   */
  Kind?: unknown;
  /**
   * The id that a data package's own format gives it. Text, unless a script's author gave this field another meaning.
   */
  Identifier?: unknown;
}

export const validateMetadata: Validator<Metadata>;
