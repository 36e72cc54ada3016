import type { Progress } from "../model/environment.js";
import { IntegrityError } from "../model/errors.js";
import { finding, type Finding } from "../model/finding.js";
import { releaseId, type ListedRelease } from "../model/release.js";
import { remoteFilesOf, type RemoteFile } from "../model/remote-file.js";
import type { FileSource } from "../model/tree.js";
import type { Chain } from "../store/chain.js";
import { integrityFault } from "../store/index-file.js";
import { packagePath } from "../store/layout.js";
import { scriptsOf } from "../store/script-index.js";
import { printable } from "../text/wording.js";
import type { RemoteHosts } from "./remote-hosts.js";

type Failure = Awaited<ReturnType<RemoteHosts["attempt"]>>;

const MOVE = "Put the published bytes back there, or give the file a new address under `moved` in accession.yml.";

/** Hashes every remote file at every address, and keeps none. A mirror that is gone is a warning while another works. */
export async function verifyRemoteFiles(
  hosts: RemoteHosts,
  releases: readonly ListedRelease[],
  progress?: Progress,
): Promise<Finding[]> {
  // Versions often share a file.
  const known = new Map<string, Failure>();
  const tryOnce = async (file: RemoteFile, url: string): Promise<Failure> => {
    const key = `${file.sha256} ${file.size} ${url}`;
    if (!known.has(key)) known.set(key, await hosts.attempt(file, url, (bytes) => discard(bytes, file, progress)));
    return known.get(key);
  };

  const findings: Finding[] = [];
  for (const release of releases) {
    for (const file of remoteFilesOf(release)) {
      const outcomes: Failure[] = [];
      for (const url of file.urls) outcomes.push(await tryOnce(file, url));
      for (const failure of outcomes.filter((outcome) => outcome !== undefined)) {
        const isChanged = failure instanceof IntegrityError;
        const message = `${file.path} of ${releaseId(release)} ${isChanged ? "has changed" : "cannot be had"}: ${failure.message}`;
        const level = isChanged || !outcomes.includes(undefined) ? "error" : "warning";
        findings.push({ ...integrityFault(packagePath(release.name), message, MOVE), level });
      }
    }
  }
  return findings;
}

async function discard(
  bytes: AsyncIterable<Uint8Array>,
  { path, size }: RemoteFile,
  progress?: Progress,
): Promise<void> {
  let done = 0;
  for await (const chunk of bytes) {
    done += chunk.length;
    progress?.(`Verifying ${printable(path)}`, done, size, "bytes");
  }
}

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
