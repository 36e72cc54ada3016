import { resolve } from "node:path";
import { proxyFrom } from "../http/connection.js";
import { RemoteHosts } from "../client/remote-hosts.js";
import { probeRoutes, verifyRemoteFiles } from "../client/verify-remote.js";
import type { KeyText } from "../model/environment.js";
import { UsageError } from "../model/errors.js";
import { hasErrors } from "../model/finding.js";
import { remoteFilesOf } from "../model/remote-file.js";
import type { VerificationReport } from "../model/report.js";
import { releasesIn, servedReleases } from "../store/chain.js";
import { HEAD } from "../store/layout.js";
import { trustedKeyIds } from "../store/signature.js";
import { verifyIndex } from "../store/verify.js";
import { isUrl } from "../text/links.js";
import type { Context, IndexBranchOption } from "./shared/context.js";
import { openHistory, searchHistory } from "./shared/history.js";
import { locateRegistry } from "./shared/locate-registry.js";

export interface VerifyRegistryOptions extends IndexBranchOption {
  /** A folder or URL. The default is the registry's root. */
  readonly where: string | undefined;
  /** Public keys, one of which must have signed the newest revision. */
  readonly keys: readonly KeyText[];
  /** Also downloads and hashes the files that are kept elsewhere. */
  readonly remote: boolean;
  /** Also searches git's history for what was removed or erased. */
  readonly history: boolean;
}

export async function verifyRegistry(context: Context, options: VerifyRegistryOptions): Promise<VerificationReport> {
  const { where = context.root } = options;
  const http = { proxy: proxyFrom(context.env), token: context.registryToken };
  const history = options.history ? await openHistory(inClone(context, where), options.indexBranch) : undefined;
  const location = history?.location ?? locateRegistry(context, where, { http, indexBranch: options.indexBranch });
  const trusted = await trustedKeyIds(options.keys);
  context.note(`Verifying ${location.base}`);
  const { chain, findings } = await verifyIndex(location, { trusted, progress: context.progress });
  if (isUrl(where)) findings.push(...(await probeRoutes(location, chain)));

  const revisions = chain.revisions.length;
  const hasRevisionFile = revisions > 0 || findings.some(({ file }) => file.startsWith("index/rev-"));
  if (!hasRevisionFile && (await location.read(HEAD)) === undefined) {
    const mayBeOnBranch = options.indexBranch === undefined && !isUrl(where);
    const onBranch = mayBeOnBranch ? " If the index has a branch of its own, set `index-branch` in accession.yml." : "";
    throw new UsageError(
      `There is no index at ${location.address("index")}.`,
      `Give the registry's root, which holds index/. A new registry has none until its first publish.${onBranch}`,
    );
  }
  const releases = servedReleases(chain);
  // A damaged index cannot tell what is in use, and a purge could take the copies that would mend it.
  const searched = history === undefined || hasErrors(findings) ? undefined : await searchHistory(history, chain);
  findings.push(...(searched?.findings ?? []));
  if (options.remote) {
    const hosts = new RemoteHosts({ proxy: proxyFrom(context.env) }, location.base, context.warn);
    findings.push(...(await verifyRemoteFiles(hosts, releases, context.progress)));
  }
  const remote = { files: releases.flatMap(remoteFilesOf).length, fetched: options.remote };
  const status = hasErrors(findings) ? "fail" : "pass";
  const signed = chain.revisions.at(-1)?.content.signedBy !== undefined;
  const removed = releasesIn(chain).length - releases.length;
  return {
    status,
    revisions,
    releases: releases.length,
    findings,
    remote,
    signed,
    keyChecked: trusted.length > 0,
    history: searched && { removed, purge: searched.purge },
  };
}

function inClone({ cwd, env, clock, note, warn }: Context, where: string): Context {
  if (isUrl(where)) {
    throw new UsageError("A website has no history to search.", "Run `accession verify --history` in a git clone.");
  }
  return { root: resolve(cwd, where), cwd, env, clock, note, warn };
}
