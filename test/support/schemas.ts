import { readdirSync } from "node:fs";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import { PROJECT, readJson } from "./folders.js";

export const SCHEMAS = Object.fromEntries(
  readdirSync(join(PROJECT, "schemas")).map((file) => [file, readJson(PROJECT, `schemas/${file}`)]),
);

const ajv = new Ajv2020({ schemas: Object.values(SCHEMAS), allowUnionTypes: true, strictTypes: false });

/** Validates against the published schema itself, not the validator generated from it. */
export function expectValid(name, value) {
  ajv.validate(`${name}.schema.json`, value);
  expect(ajv.errors).toBeNull();
}
