/** What the commands for users share. */
import type { Request } from "../client/arc-list.js";
import { cacheFolder } from "../client/defaults.js";
import type { LockOptions, Selection } from "../client/lockfile.js";
import { RegistryClient } from "../client/registry.js";
import { FolderTree } from "../files/folder-tree.js";
import { UsageError } from "../model/errors.js";
import { releaseId, splitId } from "../model/release.js";
import { HEAD } from "../store/layout.js";
import type { Formatted } from "./command.js";
import { publicKeys } from "./keys.js";
import type { Terminal } from "./terminal.js";

export interface ClientOptions extends Formatted, LockOptions {
  readonly registry?: string;
  readonly key?: string[];
}

export async function connect(
  terminal: Terminal,
  options: Pick<ClientOptions, "registry" | "key">,
): Promise<RegistryClient> {
  const isRegistry = (await new FolderTree(terminal.root).size(HEAD)) !== undefined;
  const where = options.registry ?? terminal.env.ACCESSION_REGISTRY ?? (isRegistry ? terminal.root : "");
  if (where === "")
    throw new UsageError("No registry was named.", "Give `--registry <URL or folder>`, or set ACCESSION_REGISTRY.");
  const onWarning = (message: string): void => terminal.note(`warning: ${message}`);
  return new RegistryClient(
    where,
    { ...terminal.http, cache: cacheFolder(terminal.env), keys: await publicKeys(terminal, options.key), onWarning },
    terminal.cwd,
  );
}

/** Reads `name[@range]`. */
export function requestFor(text: string): Request {
  const [name, range] = splitId(text);
  return { name, range: range || "latest", inputs: new Map() };
}

export function warnOfState(terminal: Terminal, selections: readonly Selection[]): void {
  for (const { release } of selections) {
    if (release.yanked !== null) terminal.note(`warning: ${releaseId(release)} is yanked: ${release.yanked}`);
    if (release.deprecated !== null) terminal.note(`warning: ${release.name} is deprecated: ${release.deprecated}`);
    if (release.revision === 0)
      terminal.note(`warning: ${releaseId(release)} is a preview, and may change or disappear.`);
  }
}
