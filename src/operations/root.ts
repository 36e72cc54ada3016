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
