import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isFolder, relativePath } from "../../files/given-file.js";
import type { Progress } from "../../model/environment.js";
import { UsageError } from "../../model/errors.js";
import { isWithin } from "../../model/tree.js";
import { INDEX } from "../../store/layout.js";
import type { RegistryContent } from "../../store/published.js";
import { byteSize } from "../../text/wording.js";
import type { SiteOptions } from "./files.js";
import { writeSite } from "./write.js";

/** Marks a folder as one that a build made, and may empty. */
const MARKER = ".accession-site";
/** Survives a rebuild: the marker, and the files needed to publish the folder as a branch. */
const KEPT = [MARKER, ".git", "CNAME"];
const MAX_GITHUB_PAGES_BYTES = 1_000_000_000;
const NO_ADDRESS =
  "The site's address is not known, so it has no sitemap, and its 404 page assumes a host's root. Set `url` in accession.yml.";

export interface BuiltSite {
  readonly out: string;
  readonly files: number;
  readonly bytes: number;
  readonly warnings: readonly string[];
}

/** Builds the site into the folder `out`. `root` is the registry's. */
export async function buildSite(
  registry: RegistryContent,
  options: SiteOptions & { readonly root: string; readonly out: string },
  progress?: Progress,
): Promise<BuiltSite> {
  const { root, out, staging, url } = options;
  const place = relativePath(root, out);
  if (isWithin(place, INDEX) || isWithin(place, staging)) {
    throw new UsageError(
      `${out} is inside the index or the staging area.`,
      "Build into a folder of its own, such as `site`.",
    );
  }
  clear(out);
  const { files, bytes } = await writeSite(registry, options, progress);
  const warnings = sizeWarnings(bytes);
  if (url === undefined) warnings.push(NO_ADDRESS);
  return { out, files, bytes, warnings };
}

export function sizeWarnings(bytes: number): string[] {
  if (bytes < MAX_GITHUB_PAGES_BYTES * 0.8) return [];
  return [
    `The site is ${byteSize(bytes)}, ${bytes > MAX_GITHUB_PAGES_BYTES ? "past" : "near"} the 1 GB that GitHub Pages allows. Any other static host can serve it.`,
  ];
}

function clear(out: string): void {
  const found = contentsOf(out);
  if (found.length > 0 && !found.includes(MARKER)) {
    throw new UsageError(
      `${out} is not empty and was not made by accession, so it is left as it is.`,
      "Choose a folder that is empty or does not exist yet.",
    );
  }
  mkdirSync(out, { recursive: true });
  writeFileSync(join(out, MARKER), "This folder is emptied whenever accession builds the site.\n");
  for (const name of found) if (!KEPT.includes(name)) rmSync(join(out, name), { recursive: true });
}

/** If `out` is a file, it is returned as the only entry, so that it counts as not empty. */
function contentsOf(out: string): string[] {
  if (!existsSync(out)) return [];
  return isFolder(out) ? readdirSync(out) : [out];
}
