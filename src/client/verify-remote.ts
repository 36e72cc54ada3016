import pMap from "p-map";
import type { Progress } from "../model/environment.js";
import { IntegrityError } from "../model/errors.js";
import { finding, type Finding } from "../model/finding.js";
import { releaseId, totalSize, type ListedRelease } from "../model/release.js";
import { remoteFilesOf, type RemoteFile } from "../model/remote-file.js";
import type { FileSource } from "../model/tree.js";
import type { Chain } from "../store/chain.js";
import { integrityFault } from "../store/index-file.js";
import { packagePath } from "../store/layout.js";
import { scriptsOf } from "../store/script-index.js";
import { byteCounter, discardingReceiver } from "./receive.js";
import { MAX_PARALLEL_FILES, type RemoteHosts } from "./remote-hosts.js";

type Failure = Awaited<ReturnType<RemoteHosts["attempt"]>>;

const MOVE = "Put the published bytes back there, or give the file a new address under `moved` in accession.yml.";

/** Hashes every remote file at every address, and keeps none. A mirror that is gone is a warning while another works. */
export async function verifyRemoteFiles(
  hosts: RemoteHosts,
  releases: readonly ListedRelease[],
  progress?: Progress,
): Promise<Finding[]> {
  // Versions often share a file.
  const keyOf = (file: RemoteFile, url: string): string => `${file.sha256} ${file.size} ${url}`;
  const copies = releases.flatMap(remoteFilesOf).flatMap((file) => file.urls.map((url) => ({ file, url })));
  const distinct = new Map(copies.map((copy) => [keyOf(copy.file, copy.url), copy]));
  const total = totalSize([...distinct.values()].map(({ file }) => file));
  const onBytes = byteCounter((done) => progress?.("Verifying remote files", done, total, "bytes"));
  const failures = new Map<string, Failure>();
  await pMap(
    distinct,
    async ([key, { file, url }]) => {
      const receiver = discardingReceiver(file, { origin: url, hint: MOVE, onBytes: (bytes) => onBytes(key, bytes) });
      failures.set(key, await hosts.attempt(file, url, receiver));
    },
    { concurrency: MAX_PARALLEL_FILES },
  );

  const findings: Finding[] = [];
  for (const release of releases) {
    for (const file of remoteFilesOf(release)) {
      const outcomes = file.urls.map((url) => failures.get(keyOf(file, url)));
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
