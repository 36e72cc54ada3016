import { leadingRelease, type CatalogRow, type ListedRelease, type PackageRecord } from "../model/release.js";
import { connect, requestFor, type ConnectOptions } from "./connect.js";
import type { Context } from "./context.js";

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
export async function describePackage(context: Context, wanted: string, options: ConnectOptions): Promise<PackageInfo> {
  const registry = await connect(context, options);
  const { name, range } = requestFor(wanted);
  const record = await registry.get(name);
  const release = wanted.includes("@") ? await registry.resolve(name, range) : leadingRelease(record.releases);
  return { record, release };
}
