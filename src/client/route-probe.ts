import { finding, type Finding } from "../model/finding.js";
import type { FileSource } from "../model/tree.js";
import type { Chain } from "../store/chain.js";
import { scriptsOf } from "../store/script-index.js";

/**
 * Asks a website for routes as arc-validate does. They work only where the host answers a folder with its
 * `index.json`, which GitHub Pages is seen to do but does not document.
 */
export async function probeRoutes(site: FileSource, chain: Chain): Promise<Finding[]> {
  const scripts = scriptsOf(chain);
  // Hosts also differ on the + of a build suffix.
  const sample = scripts.find(({ version }) => version.includes("+")) ?? scripts[0];
  if (sample === undefined) return [];
  const route = `api/v1/packages/${sample.name}/${sample.version}`;
  const asFile = await site.read(`${route}/index.json`);
  const asRoute = await site.read(route);
  if (asFile === undefined || asRoute?.equals(asFile)) return [];
  const message = "The host does not answer this route with its index.json, so arc-validate cannot use this site.";
  return [
    finding("integrity", { file: route }, message, "Have the host use index.json as a folder's index.", "warning"),
  ];
}
