import type { Document, FieldPath } from "../../../document/document.js";
import { describeValue } from "../../../document/expectation.js";
import { readJson } from "../../../document/json-document.js";
import { unlessRefused } from "../../../model/finding.js";
import { isRecord } from "../../../model/json-schema.js";
import { bytesOf } from "../../../model/tree.js";
import type { Stated } from "../../data-package/data-kind.js";
import type { PackageFolder } from "../../data-package/package-folder.js";

const RULE = "and only public data may be made public.";

/** A pack is restricted if it or a layer has any classification but public, even in a manifest with other faults. */
export async function restrictionIn(
  folder: PackageFolder,
  manifests: readonly string[],
): Promise<Stated<string> | undefined> {
  for (const { path, content } of manifests.flatMap((path) => folder.file(path) ?? [])) {
    const place = folder.place(path);
    const manifest = await unlessRefused([], async () => readJson(place.file, await bytesOf(content)));
    if (manifest === undefined && mentionsRestriction(await bytesOf(content))) {
      return { value: `The pack's classification cannot be read, ${RULE}`, place };
    }
    const restriction = manifest && restrictionOf(manifest);
    if (restriction !== undefined) return restriction;
  }
  return undefined;
}

/** For a manifest that does not parse. Without its zero bytes, UTF-16 reads as ASCII. */
function mentionsRestriction(bytes: Buffer): boolean {
  return /classification(?!\W+public\b)/.test(bytes.toString("latin1").replaceAll("\0", ""));
}

function restrictionOf(manifest: Document): Stated<string> | undefined {
  const pack = manifest.value;
  const layers: unknown[] = isRecord(pack) && Array.isArray(pack.layers) ? pack.layers : [];
  const parts: [subject: string, part: unknown, path: FieldPath][] = [
    ["The pack", pack, []],
    ...layers.map((layer, at): [string, unknown, FieldPath] => ["This layer", layer, ["layers", at]]),
  ];
  for (const [subject, part, path] of parts) {
    const classification = isRecord(part) && isRecord(part.security) ? part.security.classification : undefined;
    if (classification === undefined || classification === "public") continue;
    return {
      value: `${subject}'s classification is ${describeValue(classification)}, ${RULE}`,
      place: manifest.locate([...path, "security", "classification"]),
    };
  }
  return undefined;
}
