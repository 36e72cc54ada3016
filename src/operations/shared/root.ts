import { existsSync } from "node:fs";
import { join } from "node:path";

export function isRegistry(folder: string): boolean {
  return ["accession.yml", "staging-area", "StagingArea"].some((name) => existsSync(join(folder, name)));
}

/** The root of the registry that someone working in `folder` means. Authors often work from their package's folder. */
export function rootAround(folder: string): string {
  const above = /^(.+)[\\/](staging-area|StagingArea)([\\/]|$)/.exec(folder)?.[1];
  return above === undefined || isRegistry(folder) ? folder : above;
}

/** What to tell someone who stages a package in `folder`, if it is no registry. Ask first, since staging makes it one. */
export function noRegistryWarning(folder: string): string | undefined {
  if (isRegistry(folder)) return undefined;
  return `${folder} was not a registry, so a new staging-area/ was made in it. If that is a mistake, delete that staging-area/, change to your copy of the registry, and run the command again. To start a registry here, run \`accession init\`.`;
}
