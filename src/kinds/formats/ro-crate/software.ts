import { hasText, hasType } from "../../data-package/json-ld/values.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { quote, series } from "../../../text/wording.js";
import type { Crate, Entity } from "./crate.js";

interface Requirement {
  readonly type: string;
  readonly noun: string;
  readonly types: readonly string[];
  readonly properties: readonly string[];
}

/** An entity must meet the first of these whose type it has. */
const SOURCE_CODE: readonly Requirement[] = [
  { type: "ComputationalWorkflow", noun: "workflow", types: ["File", "SoftwareSourceCode"], properties: ["name"] },
  { type: "SoftwareSourceCode", noun: "script", types: ["File"], properties: ["name"] },
];
const RUNTIMES: readonly Requirement[] = [
  { type: "SoftwareApplication", noun: "SoftwareApplication", types: [], properties: ["name", "url", "version"] },
  { type: "ComputerLanguage", noun: "ComputerLanguage", types: [], properties: ["name", "url", "version"] },
];

/** What 1.2 requires of workflows, scripts, applications and languages. */
export function checkSoftware(folder: PackageFolder, crate: Crate): void {
  const code = crate.entities.filter(({ node }) => SOURCE_CODE.some(({ type }) => hasType(node, type)));
  const steps = new Set(code.flatMap((entity) => crate.partsOf(entity).map((part) => crate.find(part))));
  for (const entity of crate.entities) {
    for (const requirements of [SOURCE_CODE, RUNTIMES]) {
      const requirement = requirements.find(({ type }) => hasType(entity.node, type));
      if (requirement === undefined) continue;
      // A step of a workflow may be a contextual entity, with no file of its own.
      if (!steps.has(entity)) checkTypes(folder, crate, entity, requirement);
      checkProperties(folder, crate, entity, requirement);
    }
  }
}

function checkTypes(folder: PackageFolder, crate: Crate, { id, node, path }: Entity, required: Requirement): void {
  const missing = required.types.filter((type) => !hasType(node, type, type === "File" ? "MediaObject" : type));
  if (missing.length === 0) return;
  folder.report(
    "schema",
    crate.document.locate([...path, "@type"]),
    `The @type of the ${required.noun} ${quote(id)} lacks ${series(missing, "and")}.`,
    `Write \`"@type": ${JSON.stringify([...missing, node["@type"]].flat())}\`.`,
  );
}

function checkProperties(folder: PackageFolder, crate: Crate, { id, node, path }: Entity, required: Requirement): void {
  const missing = required.properties.filter((property) => !hasText(node, property));
  if (missing.length === 0) return;
  folder.report(
    "schema",
    crate.document.locate([...path, "@id"]),
    `The ${required.noun} ${quote(id)} has no ${series(missing, "or")}.`,
    `Add ${series(
      missing.map((property) => `\`"${property}": "…"\``),
      "and",
    )} to it.`,
  );
}
