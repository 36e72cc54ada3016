// Generated from schemas/rde-template.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * RDE's invoice.schema.json: the fields that a dataset's invoices have.
 */
export interface RdeTemplate {
  /**
   * The sections that an invoice has.
   */
  required?: ("custom" | "sample")[];
  /**
   * The sections.
   */
  properties: {
    /**
     * The dataset's own fields.
     */
    custom?: {
      /**
       * Always object.
       */
      type: "object";
      /**
       * The section's heading.
       */
      label: {
        /**
         * In Japanese.
         */
        ja: string;
        /**
         * In English.
         */
        en: string;
      };
      /**
       * The fields that must be filled in.
       */
      required: string[];
      /**
       * The fields, by key.
       */
      properties: {
        [k: string]: {
          /**
           * The field's label.
           */
          label: {
            /**
             * In Japanese.
             */
            ja: string;
            /**
             * In English.
             */
            en: string;
          };
          /**
           * Its type.
           */
          type: "string" | "number" | "integer" | "boolean";
          /**
           * The form of a text.
           */
          format?: "date" | "time" | "uri" | "uuid" | "markdown";
          /**
           * Its least value.
           */
          minimum?: number;
          /**
           * Its greatest value.
           */
          maximum?: number;
          /**
           * What it must exceed.
           */
          exclusiveMinimum?: number;
          /**
           * What it must stay below.
           */
          exclusiveMaximum?: number;
          /**
           * Its least length.
           */
          minLength?: number;
          /**
           * Its greatest length.
           */
          maxLength?: number;
          /**
           * Its only value.
           */
          const?: unknown;
          /**
           * How the form shows it.
           */
          options?: {
            /**
             * The control.
             */
            widget?: "textarea";
            /**
             * A textarea's height.
             */
            rows?: number;
            /**
             * The unit.
             */
            unit?: string;
            /**
             * A prompt.
             */
            placeholder?: {
              /**
               * In Japanese.
               */
              ja: string;
              /**
               * In English.
               */
              en: string;
            };
          };
        };
      };
    };
    /**
     * The sample's attributes.
     */
    sample?: {
      /**
       * Always object.
       */
      type: "object";
      /**
       * The section's heading.
       */
      label: {
        /**
         * In Japanese.
         */
        ja: string;
        /**
         * In English.
         */
        en: string;
      };
      /**
       * The lists of attributes.
       */
      properties: {
        /**
         * Attributes of any sample.
         */
        generalAttributes?: {
          /**
           * Always array.
           */
          type: "array";
          /**
           * One schema for each position.
           */
          items: {
            /**
             * Always object.
             */
            type: "object";
            /**
             * The ids that the attribute must have.
             */
            properties: {
              /**
               * The attribute's termId.
               */
              termId: {
                /**
                 * The id.
                 */
                const: string;
              };
            };
          }[];
        };
        /**
         * Attributes of a class of samples.
         */
        specificAttributes?: {
          /**
           * Always array.
           */
          type: "array";
          /**
           * One schema for each position.
           */
          items: {
            /**
             * Always object.
             */
            type: "object";
            /**
             * The ids that the attribute must have.
             */
            properties: {
              /**
               * The attribute's classId.
               */
              classId: {
                /**
                 * The id.
                 */
                const: string;
              };
              /**
               * The attribute's termId.
               */
              termId: {
                /**
                 * The id.
                 */
                const: string;
              };
            };
          }[];
        };
      };
    };
  };
}

export const validateRdeTemplate: Validator<RdeTemplate>;
