// Generated from schemas/faang-rules.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * A FAANG rule set.
 */
export interface FaangRules {
  /**
   * Its name.
   */
  name?: string;
  /**
   * What it is for.
   */
  description?: string;
  /**
   * Its groups of rules.
   */
  rule_groups: {
    /**
     * The group's name.
     */
    name?: string;
    /**
     * Which entities it applies to.
     */
    condition?:
      | string
      | {
          /**
           * For each attribute, the values of which it must have one.
           */
          attribute_value_match?: {
            [k: string]: string[] | string;
          };
          /**
           * A Perl DPath expression.
           */
          dpath_condition?: string;
        };
    /**
     * Checks across attributes, which need EBI's services.
     */
    consistency_checks?: {
      /**
       * The breed is of the species.
       */
      faang_breed_species_check?: unknown;
      /**
       * Parents are of the same species.
       */
      faang_childof_species_check?: unknown;
    };
    /**
     * Ontology terms that are allowed as further attributes.
     */
    imports?: unknown[];
    /**
     * The rules.
     */
    rules: {
      /**
       * The attribute, in any case.
       */
      name: string;
      /**
       * Its type.
       */
      type:
        | "text"
        | "number"
        | "enum"
        | "date"
        | "uri_value"
        | "relationship"
        | "ncbi_taxon"
        | "faang_breed"
        | "subid"
        | "ontology_uri"
        | "ontology_text"
        | "ontology_id"
        | "ontology_attr_name";
      /**
       * Whether it must be there.
       */
      mandatory?: "mandatory" | "recommended" | "optional";
      /**
       * Whether it may repeat.
       */
      allow_multiple?: true | false | 1 | 0;
      /**
       * An enum's values.
       */
      valid_values?: (string | number)[];
      /**
       * Its units, or a date's formats.
       */
      valid_units?: string[];
      /**
       * The ontology terms that it allows, or one term.
       */
      valid_terms?:
        | {
            /**
             * The term's address.
             */
            term_iri: string;
            /**
             * Whether the terms below it are allowed, as by default.
             */
            allow_descendants?: true | false | 1 | 0 | "1" | "0";
            /**
             * Whether the term itself is allowed, as by default.
             */
            include_root?: true | false | 1 | 0 | "1" | "0";
          }[]
        | {
            /**
             * The term's address.
             */
            term_iri: string;
            /**
             * Whether the terms below it are allowed, as by default.
             */
            allow_descendants?: true | false | 1 | 0 | "1" | "0";
            /**
             * Whether the term itself is allowed, as by default.
             */
            include_root?: true | false | 1 | 0 | "1" | "0";
          };
      /**
       * What a related entity must meet.
       */
      condition?:
        | string
        | {
            /**
             * For each attribute, the values of which it must have one.
             */
            attribute_value_match?: {
              [k: string]: string[] | string;
            };
            /**
             * A Perl DPath expression.
             */
            dpath_condition?: string;
          };
    }[];
  }[];
}

export const validateFaangRules: Validator<FaangRules>;
