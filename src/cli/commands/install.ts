import { readArcList } from "../../client/arc-list.js";
import { readLockfile, relock, select, writeLockfile } from "../../client/lockfile.js";
import { releaseId } from "../../model/release.js";
import { json } from "../../report/json.js";
import { connect, requestFor, warnOfState, type ClientOptions } from "../client.js";
import type { Terminal } from "../terminal.js";

export async function installCommand(
  terminal: Terminal,
  options: ClientOptions & { readonly dest?: string },
  names: string[],
): Promise<number> {
  const fromList = names.length === 0;
  const requests = fromList ? await readArcList(terminal.root) : names.map(requestFor);
  const registry = await connect(terminal, options);
  const earlier = await readLockfile(terminal.root);
  const selections = await select(registry, requests, earlier, { ...options, update: !fromList || options.update });
  const lock = fromList ? await relock(registry, selections, earlier) : undefined;
  warnOfState(terminal, selections);

  const installed = [];
  for (const { release } of selections) {
    const path = await registry.download(release, terminal.path(options.dest ?? (fromList ? ".arc/packages" : ".")));
    installed.push({ name: release.name, version: release.version, revision: release.revision, path });
    if (options.format === "text") terminal.print(`Installed ${releaseId(release)} as ${path}\n`);
  }
  // A preview cannot be locked, and must not push out the release that is.
  if (lock !== undefined && lock !== earlier && !options.preview) await writeLockfile(terminal.root, lock);
  if (options.format === "json") terminal.print(json({ installed }));
  else if (installed.length === 0) terminal.print("The ARC lists no package.\n");
  return 0;
}
