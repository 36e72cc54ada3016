/** The parts of a version's page that come from its files rather than its record. */
import { firstOf, SCRIPT_KIND } from "../../model/release.js";
import { unifiedDiff } from "../../text/diff.js";
import { allowances, type Allowance } from "./allowance.js";
import { previousRelease, type ShownPackage, type ShownVersion } from "./packages.js";
import type { FilesOf } from "./readable-files.js";
import { readReadme, type Readme } from "./readme.js";
import { isRestricted } from "./restriction.js";
import { showsRows, tableViews, type TableViews } from "./table-views.js";

export interface Contents {
  /** Only of a package's leading version. The browser fetches the others, which would be a third of the site. */
  readonly script?: {
    readonly source: string;
    readonly diff: string | undefined;
  };
  readonly readme?: Readme;
  readonly tables?: TableViews;
  /** Then not even recorded columns are shown, since an old release may have taken a row of data for them. */
  readonly isRestricted?: boolean;
}

interface VersionContents {
  readonly contents: Contents;
  /** What they were read by, and the page is cut to. */
  readonly allowance: Allowance;
}

/** By version. */
export type PackageContents = ReadonlyMap<string, VersionContents>;

export async function readContents(pkg: ShownPackage, filesOf: FilesOf): Promise<PackageContents> {
  const byVersion = new Map<string, VersionContents>();
  for (const [shown, allowance] of allowances(pkg)) {
    const contents = await versionContents(pkg, shown, allowance, filesOf);
    byVersion.set(shown.version, { contents, allowance });
  }
  return byVersion;
}

async function versionContents(
  pkg: ShownPackage,
  shown: ShownVersion,
  allowance: Allowance,
  filesOf: FilesOf,
): Promise<Contents> {
  if (shown.kind === SCRIPT_KIND) return shown === pkg.leading ? scriptContents(pkg, filesOf) : {};
  const withRows = showsRows(pkg, shown);
  if (!withRows && shown.readme === undefined && shown.tables === undefined) return {};
  const files = filesOf(shown);
  if (await isRestricted(files)) return { isRestricted: true };
  return {
    readme: await readReadme({ ...shown, files }, allowance),
    tables: withRows ? await tableViews(files, shown.tables) : undefined,
  };
}

async function scriptContents(pkg: ShownPackage, filesOf: FilesOf): Promise<Contents> {
  const sourceOf = async (shown: ShownVersion): Promise<string> => (await firstOf(filesOf(shown)).read()).toString();
  const source = await sourceOf(pkg.leading);
  const previous = previousRelease(pkg, pkg.leading);
  const diff = previous?.kind === SCRIPT_KIND ? unifiedDiff(await sourceOf(previous), source) : undefined;
  return { script: { source, diff } };
}
