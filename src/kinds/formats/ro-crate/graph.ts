import { isRecord } from "../../../model/json-schema.js";
import { valuesOf, type Node } from "../../data-package/json-ld/values.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { quote } from "../../../text/wording.js";
import type { Crate, Specification } from "./crate.js";

/** Up to 1.1 a crate may carry a copy of the context. From 1.2 it refers to that of its own version. */
export function checkContext(folder: PackageFolder, { document }: Crate, specification?: Specification): void {
  const context = document.value["@context"];
  const expected = `https://w3id.org/ro/crate/${specification?.version ?? "1.2"}/context`;
  const fault = (message: string): void =>
    folder.report("schema", document.locate(["@context"]), message, `Write \`"@context": "${expected}"\`.`);
  const isNamed = /w3id\.org\/ro\/crate\//.test(JSON.stringify(context));
  if (!isNamed && !isRecord(context)) fault("@context does not name RO-Crate's context.");
  else if (specification?.hasRulesOf12 && ![context].flat().includes(expected)) {
    const named = [context].flat().find((item) => typeof item === "string" && item.includes("/ro/crate/"));
    const found = typeof named === "string" ? `is ${quote(named)}` : "does not refer to that version's context";
    fault(`The descriptor's conformsTo names RO-Crate ${specification.version}, but @context ${found}.`);
  }
}

/** The graph is flat, and has each id once. */
export function checkGraph(folder: PackageFolder, { document, entities }: Crate): void {
  const seen = new Set<string>();
  for (const { id, node, path } of entities) {
    if (seen.has(id)) {
      const place = document.locate([...path, "@id"]);
      folder.report("content", place, `The id ${quote(id)} is repeated.`, "Join the two entities into one.");
    }
    seen.add(id);
    const properties = Object.keys(node).filter((property) => !property.startsWith("@"));
    for (const [value, at] of properties.flatMap((property) => valuesOf(node, property, path))) {
      const fault = isRecord(value) ? faultOf(value, id) : undefined;
      if (fault) folder.report("content", document.locate(at), ...fault);
    }
  }
}

/** An object inside an entity is a reference or a value object. */
function faultOf(value: Node, owner: string): [message: string, hint: string] | undefined {
  if (Object.keys(value).join() === "@id") return undefined;
  if (!("@value" in value)) {
    return [
      `An entity is nested inside ${quote(owner)}, but the graph must be flat.`,
      'Move it into @graph with an @id, and leave only `{ "@id": "…" }` here.',
    ];
  }
  const subject = `A value object in ${quote(owner)}`;
  if ("@id" in value) return [`${subject} has both @value and @id.`, "Remove one of them."];
  if (!("@language" in value)) return undefined;
  if ("@type" in value) return [`${subject} has both @language and @type.`, "Remove one of them."];
  if (typeof value["@value"] === "string") return undefined;
  return [`${subject} has a @language, but its @value is not text.`, "Put the value in quotes, or remove @language."];
}
