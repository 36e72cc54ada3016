import type { ResolveOptions } from "../client/api.js";
import { leadingRelease, type CatalogRow, type ListedRelease, type PackageRecord } from "../model/release.js";
import { FORMAT } from "../store/layout.js";
import { connect, requestFor, type ConnectOptions } from "./shared/connect.js";
import type { Context } from "./shared/context.js";

export async function searchPackages(context: Context, query: string, options: ConnectOptions): Promise<CatalogRow[]> {
  const registry = await connect(context, options);
  return registry.search(query);
}

export interface PackageInfo {
  readonly record: PackageRecord;
  /** The version that was asked for, or else the one that stands for the package. */
  readonly release: ListedRelease;
}

/** `wanted` is `name[@range]`. */
export async function describePackage(
  context: Context,
  wanted: string,
  options: ConnectOptions & Pick<ResolveOptions, "preview">,
): Promise<PackageInfo> {
  const registry = await connect(context, options);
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
    return { record: (await registry.index.record(name)) ?? unpublished, release };
  }
  const record = await registry.get(name);
  const release = wanted.includes("@") ? await registry.resolve(name, range) : leadingRelease(record.releases);
  return { record, release };
}
