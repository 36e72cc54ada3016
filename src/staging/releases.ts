/** Maps published releases to their paths in the staging area. */
import { kindOf } from "../kinds/kinds.js";
import type { ListedRelease, Release, StagedFile } from "../model/release.js";
import type { Published } from "../store/published.js";

/** Finds the releases that came from a staging folder, which is nearly always the folder with their name. */
export function releasesByFolder(published: Published): (folder: string) => Promise<ListedRelease[]> {
  const renamed = published.catalog.filter(({ stagedAs }) => stagedAs !== undefined);
  return async (folder) => {
    const otherNames = renamed.filter(({ stagedAs }) => stagedAs?.includes(folder)).map(({ name }) => name);
    const names = new Set([folder, ...otherNames]);
    const records = await Promise.all([...names].map((name) => published.record(name)));
    const releases = records.flatMap((record) => record?.releases ?? []);
    return releases.filter(({ name, stagedAs }) => name === folder || stagedAs === folder);
  };
}

/** The name of the folder that a release was staged in. */
export function stagedFolder({ name, stagedAs }: Pick<Release, "name" | "stagedAs">): string {
  return stagedAs ?? name;
}

export function stagedPath(staging: string, release: Release): string {
  return `${staging}/${stagedFolder(release)}/${kindOf(release).stagedName(release)}`;
}

export function hasSameBytes(release: Release, files: readonly StagedFile[]): boolean {
  if (files.length !== release.files.length) return false;
  return release.files.every((published, at) => {
    const sha256 = release.imported?.textSha256 ?? published.sha256;
    return files[at]?.path === published.path && files[at].sha256 === sha256;
  });
}
