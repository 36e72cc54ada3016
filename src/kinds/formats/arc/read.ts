import { mergedFields, type Description } from "../../data-package/data-kind.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { readCreditFiles } from "../plain-data/kind.js";
import { roCrate } from "../ro-crate/kind.js";
import { describeInvestigation, readInvestigation } from "./investigation.js";
import { checkRegistered } from "./registered.js";

export async function readArc(folder: PackageFolder): Promise<Description> {
  const investigation = await readInvestigation(folder);
  const { suggestedName, fields } = describeInvestigation(folder, investigation);
  await checkRegistered(folder, investigation);
  if (!(await roCrate.recognises(folder))) {
    return { suggestedName, fields: mergedFields([fields, await readCreditFiles(folder)]) };
  }
  // A crate is exported from the investigation, and may be older.
  const crate = await roCrate.read(folder);
  return { suggestedName, version: crate.version, fields: mergedFields([crate.fields, fields]) };
}
