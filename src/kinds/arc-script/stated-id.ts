import { readText } from "../../document/encoding.js";
import { unlessRefused } from "../../model/finding.js";
import { isRecord } from "../../model/json-schema.js";
import { MAX_SCRIPT_BYTES } from "../../model/limits.js";
import { nameFault } from "../../model/name.js";
import type { ReleaseId } from "../../model/release.js";
import type { Tree } from "../../model/tree.js";
import { isVersion, formatVersion } from "../../model/version.js";
import { parseFrontmatter } from "./frontmatter.js";

/** The name and version in a script's frontmatter, wherever the file lies. Nothing if they cannot be read. */
export async function statedId(tree: Tree, path: string): Promise<ReleaseId | undefined> {
  const reading = await unlessRefused([], () =>
    tree.peek(path, MAX_SCRIPT_BYTES, (saved) =>
      typeof saved === "number" ? undefined : parseFrontmatter(readText(path, saved)),
    ),
  );
  const fields = reading?.document.value;
  if (!isRecord(fields) || typeof fields.Name !== "string") return undefined;
  const version = formatVersion(fields);
  return nameFault(fields.Name) === undefined && isVersion(version) ? { name: fields.Name, version } : undefined;
}
