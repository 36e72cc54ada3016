// Generated from schemas/frontmatter.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * The YAML frontmatter of a validation script.
 */
export interface Frontmatter {
  /**
   * Marks the frontmatter as following AVPR's schema, by its first address or by its identifier at w3id.org. It makes unknown fields errors, and Inputs needs it. Never fetched.
   */
  $schema?: string;
  /**
   * The package's name, the same as in the file name.
   */
  Name: string;
  /**
   * The first number of the version. Raise it for changes that break earlier use.
   */
  MajorVersion: number;
  /**
   * The second number of the version. Raise it for additions.
   */
  MinorVersion: number;
  /**
   * The third number of the version. Raise it for fixes.
   */
  PatchVersion: number;
  /**
   * What follows the - in the version. A prerelease is never the latest version.
   */
  PreReleaseVersionSuffix?: string;
  /**
   * What follows the + in the version. Versions that differ only here are different releases.
   */
  BuildMetadataVersionSuffix?: string;
  /**
   * What the package does, in one sentence.
   */
  Summary: string;
  /**
   * What the package does, at any length, as Markdown.
   */
  Description: string;
  /**
   * Whether to publish. Until then the package is a preview and may change; afterwards its bytes never change.
   */
  Publish?: boolean;
  /**
   * Who made and maintains the package.
   *
   * Items: One author.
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
   * What changed since the previous version, as Markdown.
   */
  ReleaseNotes?: string;
  /**
   * Where a quality control pipeline sends this package's results.
   */
  CQCHookEndpoint?: string;
  /**
   * The script's language. It is set from the file's extension and may be left out.
   */
  ProgrammingLanguage?: "FSharp" | "Python";
  /**
   * The command line arguments that the script takes, as a subset of CWL 1.2.
   *
   * Items: One argument.
   */
  Inputs?: {
    /**
     * The name by which an ARC sets this input. Unique in the package.
     */
    id: string;
    /**
     * The value's type, with ? at the end when the input is optional.
     */
    type:
      | "boolean"
      | "int"
      | "long"
      | "float"
      | "double"
      | "string"
      | "boolean?"
      | "int?"
      | "long?"
      | "float?"
      | "double?"
      | "string?";
    /**
     * A short title.
     */
    label?: string;
    /**
     * What the input does.
     */
    doc?: string;
    /**
     * How the value appears on the command line.
     */
    inputBinding: {
      /**
       * The flag before the value. Unique in the package.
       */
      prefix: string;
      /**
       * Arguments are ordered by position, then by id.
       */
      position?: number;
    };
  }[];
}

export const validateFrontmatter: Validator<Frontmatter>;
