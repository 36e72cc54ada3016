import { Cache, type CachedRelease } from "../../client/cache.js";
import { cacheFolder } from "../../client/defaults.js";
import { UsageError } from "../../model/errors.js";
import { releaseId } from "../../model/release.js";
import { json } from "../../report/json.js";
import { table } from "../../report/packages.js";
import { byteSize, count } from "../../text/wording.js";
import type { Formatted } from "../command.js";
import type { Terminal } from "../terminal.js";

const sizeOf = ({ release }: CachedRelease): number => release.files.reduce((sum, { size }) => sum + size, 0);

export async function cacheListCommand(terminal: Terminal, { format }: Formatted): Promise<number> {
  const cached = await new Cache(cacheFolder(terminal.env)).list();
  const data = cached.map((entry) => ({
    name: entry.release.name,
    version: entry.release.version,
    size: sizeOf(entry),
    registry: entry.registry,
  }));
  const text = table(data.map((row) => [releaseId(row), byteSize(row.size), row.registry])) || "The cache is empty.\n";
  terminal.print(format === "json" ? json(data) : text);
  return 0;
}

export async function cacheRemoveCommand(
  terminal: Terminal,
  { all }: { readonly all?: boolean },
  [wanted]: string[],
): Promise<number> {
  if ((wanted === undefined) !== (all === true))
    throw new UsageError("Say what to remove from the cache.", "Give either `name[@version]` or `--all`.");
  const removed = await new Cache(cacheFolder(terminal.env)).remove(
    (release) => all === true || wanted === release.name || wanted === releaseId(release),
  );
  if (removed.length === 0 && wanted !== undefined)
    throw new UsageError(`${wanted} is not in the cache.`, "`accession cache list` shows what is.");
  terminal.print(`Removed ${count(removed.length, "release")} from the cache.\n`);
  return 0;
}
