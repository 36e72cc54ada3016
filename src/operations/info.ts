import { asCorrected, type Correctable } from "../model/correction.js";
import { leadingRelease, type ListedRelease, type PackageRecord } from "../model/release.js";
import { FORMAT } from "../store/layout.js";
import { connect, requestFor, type RegistryOption } from "./shared/connect.js";
import type { Context } from "./shared/context.js";

export interface InfoOptions extends RegistryOption {
  /** `name[@range]`. */
  readonly wanted: string;
  readonly preview: boolean;
}

export interface PackageInfo {
  readonly record: PackageRecord;
  /** The version that was asked for, or else the one that the package's own page shows. */
  readonly release: ListedRelease & Correctable;
}

export async function describePackage(context: Context, options: InfoOptions): Promise<PackageInfo> {
  const { wanted } = options;
  const registry = await connect(context, { registry: options.registry, keys: [] });
  const { name, range } = requestFor(wanted);
  if (options.preview) {
    const release = await registry.resolve(name, range, { preview: true });
    const unpublished: PackageRecord = {
      format: FORMAT,
      name,
      latest: null,
      deprecated: null,
      releases: [],
      history: [],
    };
    return { record: asItReads((await registry.index.record(name)) ?? unpublished), release };
  }
  const record = asItReads(await registry.get(name));
  const release = wanted.includes("@") ? await registry.resolve(name, range) : leadingRelease(record.releases);
  return { record, release };
}

function asItReads(record: PackageRecord): PackageRecord {
  return { ...record, releases: record.releases.map((release) => asCorrected(record, release)) };
}
