// Generated from schemas/microdata.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * A microdata.no dataset's NAME.json, once its nulls are removed.
 */
export interface Microdata {
  /**
   * How the rows relate to time.
   */
  temporalityType: "FIXED" | "STATUS" | "ACCUMULATED" | "EVENT";
  /**
   * Who may see the data. Only PUBLIC can be published.
   */
  sensitivityLevel: "PERSON_GENERAL" | "PERSON_SPECIAL" | "NONPUBLIC" | "PUBLIC";
  /**
   * Who or what is covered.
   */
  populationDescription: {
    /**
     * The language.
     */
    languageCode: "en" | "no" | "nb" | "nn";
    /**
     * The text.
     */
    value: string;
  }[];
  /**
   * The area covered.
   */
  spatialCoverageDescription?: {
    /**
     * The language.
     */
    languageCode: "en" | "no" | "nb" | "nn";
    /**
     * The text.
     */
    value: string;
  }[];
  /**
   * The subjects.
   */
  subjectFields: {
    /**
     * The language.
     */
    languageCode: "en" | "no" | "nb" | "nn";
    /**
     * The text.
     */
    value: string;
  }[][];
  /**
   * This revision of the data.
   */
  dataRevision: {
    /**
     * What changed.
     */
    description: {
      /**
       * The language.
       */
      languageCode: "en" | "no" | "nb" | "nn";
      /**
       * The text.
       */
      value: string;
    }[];
    /**
     * Set if the data is no longer updated.
     */
    temporalEnd?: {
      /**
       * Why.
       */
      description: {
        /**
         * The language.
         */
        languageCode: "en" | "no" | "nb" | "nn";
        /**
         * The text.
         */
        value: string;
      }[];
      /**
       * The datasets that take over.
       */
      successors?: string[];
    };
  };
  /**
   * What a row is about: exactly one.
   */
  identifierVariables: {
    /**
     * The sort of unit.
     */
    unitType:
      | "PERSON"
      | "FAMILIE"
      | "HUSHOLDNING"
      | "SOESKEN"
      | "JOBB"
      | "KURS"
      | "KJORETOY"
      | "KOMMUNE"
      | "FORETAK"
      | "VIRKSOMHET"
      | "BEDRIFT"
      | "BRUKSENHET"
      | "MALEPUNKT"
      | "SOSTIL"
      | "TRAFIKKULYKKE"
      | "TRAFIKKULYKKE_PERSON"
      | "FENGSLINGER_TILGANG"
      | "KRG_KREFTTILFELLE"
      | "BK_HELSESTASJONSKONSULTASJON"
      | "NPR_EPISODE"
      | "NPR_PROSEDYRE"
      | "NPR_SYKEHUSOPPHOLD"
      | "HKDIR_HYU_OPPMELDING"
      | "HKDIR_STUDIESOKNAD";
  }[];
  /**
   * What a row measures: exactly one, with either a unitType, or a dataType and a valueDomain.
   */
  measureVariables: {
    /**
     * The variable's name.
     */
    name: {
      /**
       * The language.
       */
      languageCode: "en" | "no" | "nb" | "nn";
      /**
       * The text.
       */
      value: string;
    }[];
    /**
     * What it means.
     */
    description: {
      /**
       * The language.
       */
      languageCode: "en" | "no" | "nb" | "nn";
      /**
       * The text.
       */
      value: string;
    }[];
    /**
     * Set if the values are ids of other units.
     */
    unitType?:
      | "PERSON"
      | "FAMILIE"
      | "HUSHOLDNING"
      | "SOESKEN"
      | "JOBB"
      | "KURS"
      | "KJORETOY"
      | "KOMMUNE"
      | "FORETAK"
      | "VIRKSOMHET"
      | "BEDRIFT"
      | "BRUKSENHET"
      | "MALEPUNKT"
      | "SOSTIL"
      | "TRAFIKKULYKKE"
      | "TRAFIKKULYKKE_PERSON"
      | "FENGSLINGER_TILGANG"
      | "KRG_KREFTTILFELLE"
      | "BK_HELSESTASJONSKONSULTASJON"
      | "NPR_EPISODE"
      | "NPR_PROSEDYRE"
      | "NPR_SYKEHUSOPPHOLD"
      | "HKDIR_HYU_OPPMELDING"
      | "HKDIR_STUDIESOKNAD";
    /**
     * The values' type.
     */
    dataType?: "STRING" | "LONG" | "DOUBLE" | "DATE";
    /**
     * The possible values: either a description or a code list.
     */
    valueDomain?: {
      /**
       * The values in words.
       */
      description?: {
        /**
         * The language.
         */
        languageCode: "en" | "no" | "nb" | "nn";
        /**
         * The text.
         */
        value: string;
      }[];
      /**
       * The sort of measurement.
       */
      measurementType?: string;
      /**
       * The unit.
       */
      measurementUnitDescription?: {
        /**
         * The language.
         */
        languageCode: "en" | "no" | "nb" | "nn";
        /**
         * The text.
         */
        value: string;
      }[];
      /**
       * Where they are defined.
       */
      uriDefinition?: string[];
      /**
       * The codes.
       */
      codeList?: {
        /**
         * The value in the data.
         */
        code: string | number;
        /**
         * What it means.
         */
        categoryTitle: {
          /**
           * The language.
           */
          languageCode: "en" | "no" | "nb" | "nn";
          /**
           * The text.
           */
          value: string;
        }[];
        /**
         * Its first day.
         */
        validFrom: string;
        /**
         * Its last day.
         */
        validUntil?: string;
      }[];
      /**
       * Codes for what is not known.
       */
      sentinelAndMissingValues?: {
        /**
         * The value in the data.
         */
        code: string | number;
        /**
         * What it means.
         */
        categoryTitle: {
          /**
           * The language.
           */
          languageCode: "en" | "no" | "nb" | "nn";
          /**
           * The text.
           */
          value: string;
        }[];
      }[];
    };
  }[];
}

export const validateMicrodata: Validator<Microdata>;
