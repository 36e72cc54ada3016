/** The parts of a version's page that come from its files rather than its record. */
import { firstOf, SCRIPT_KIND } from "../model/release.js";
import { unifiedDiff } from "../text/diff.js";
import type { Allowance } from "./allowance.js";
import { previousRelease, type ShownPackage, type ShownVersion } from "./packages.js";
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

export async function readContents(pkg: ShownPackage, shown: ShownVersion, allowance: Allowance): Promise<Contents> {
  if (shown.kind !== SCRIPT_KIND) return dataContents(pkg, shown, allowance);
  if (shown !== pkg.leading) return {};
  const source = await sourceOf(shown);
  const previous = previousRelease(pkg, shown);
  const diff = previous?.kind === SCRIPT_KIND ? unifiedDiff(await sourceOf(previous), source) : undefined;
  return { script: { source, diff } };
}

async function sourceOf({ files }: ShownVersion): Promise<string> {
  return (await firstOf(files).read()).toString();
}

async function dataContents(pkg: ShownPackage, shown: ShownVersion, allowance: Allowance): Promise<Contents> {
  const withRows = showsRows(pkg, shown);
  if (!withRows && shown.readme === undefined && shown.tables === undefined) return {};
  if (await isRestricted(shown.files)) return { isRestricted: true };
  return {
    readme: await readReadme(shown, allowance),
    tables: withRows ? await tableViews(shown.files, shown.tables) : undefined,
  };
}
