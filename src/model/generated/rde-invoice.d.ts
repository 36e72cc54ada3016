// Generated from schemas/rde-invoice.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * RDE's invoice.json, once its nulls are removed: what holds whatever the template.
 */
export interface RdeInvoice {
  /**
   * The dataset's id.
   */
  datasetId: string;
  /**
   * The basic facts.
   */
  basic: {
    /**
     * The day of submission, or empty.
     */
    dateSubmitted: string;
    /**
     * The owner.
     */
    dataOwnerId: string;
    /**
     * The data's name, or empty.
     */
    dataName: string;
    /**
     * The instrument.
     */
    instrumentId?: string;
    /**
     * The experiment.
     */
    experimentId?: string;
    /**
     * What the data is.
     */
    description?: string;
  };
  /**
   * The sample: an existing one by its sampleId, or a new one with names and ownerId.
   */
  sample?: {
    /**
     * An existing sample.
     */
    sampleId?: string;
    /**
     * The sample's names.
     */
    names?: string[];
    /**
     * Its owner.
     */
    ownerId?: string;
    /**
     * What it is made of.
     */
    composition?: string;
    /**
     * Where it is described.
     */
    referenceUrl?: string;
    /**
     * What it is.
     */
    description?: string;
    /**
     * Attributes of any sample.
     */
    generalAttributes?: unknown[];
    /**
     * Attributes of its class.
     */
    specificAttributes?: unknown[];
  };
}

export const validateRdeInvoice: Validator<RdeInvoice>;
