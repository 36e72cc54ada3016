/** The parts of a package's page that come from its files rather than its record. */
import type { VNode } from "preact";
import { compare, type Comparable, type Comparison } from "../../model/comparison.js";
import { firstOf, SCRIPT_KIND } from "../../model/release.js";
import { urlPath } from "../../model/tree.js";
import { contrasted } from "../../text/contrast.js";
import { byteSize, count, shorten } from "../../text/wording.js";
import { firstWithin, FULL, type Allowance } from "../allowance.js";
import { highlight } from "../highlight.js";
import type { ShownPackage, ShownVersion } from "../packages.js";
import { readReadme, type Readme } from "../readme.js";
import { isRestricted } from "../restriction.js";
import { showsRows, tableViews, type TableViews } from "../table-views.js";

interface SourceView {
  readonly text: string;
  /** Absent where the browser is left to highlight. */
  readonly html?: string;
}

export interface Contents {
  readonly source?: SourceView;
  readonly readme?: Readme;
  readonly tables?: TableViews;
  /** Then not even recorded columns are shown, since an old release may have taken a row of data for them. */
  readonly isRestricted?: boolean;
  readonly comparison?: Comparison;
}

async function comparable(shown: ShownVersion): Promise<Comparable> {
  return {
    ...shown,
    text: shown.kind === SCRIPT_KIND ? (await firstOf(shown.files).read()).toString() : undefined,
  };
}

export async function readContents(pkg: ShownPackage, shown: ShownVersion, allowance: Allowance): Promise<Contents> {
  const { characters, formatted } = allowance;
  const current = await comparable(shown);
  const previous = formatted ? previousRelease(pkg, shown) : undefined;
  const comparison = previous && compare(await comparable(previous), current);
  if (current.text === undefined) return { comparison, ...(await dataContents(pkg, shown, allowance)) };
  const text = shorten(current.text.replace(/\n$/, ""), characters);
  // Highlighting every old version would take most of the build's time.
  return {
    comparison,
    source: {
      text,
      html: shown === pkg.leading ? highlight(text, shown.metadata.ProgrammingLanguage ?? "") : undefined,
    },
  };
}

function previousRelease({ versions }: ShownPackage, shown: ShownVersion): ShownVersion | undefined {
  return versions.slice(versions.indexOf(shown) + 1).find(({ published }) => published);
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

export function Source({
  root,
  shown,
  source,
}: {
  readonly root: string;
  readonly shown: ShownVersion;
  readonly source: SourceView;
}): VNode {
  const { path, size, served = "" } = firstOf(shown.files);
  return (
    <div class="listing">
      <div>
        <span>{path}</span>
        <a href={root + urlPath(served)} download={path}>
          Download · {byteSize(size)}
        </a>
      </div>
      <div class="scroller" tabindex={0} role="group" aria-label="Source code">
        <pre class="numbers" aria-hidden="true">
          {source.text
            .split("\n")
            .map((_, at) => at + 1)
            .join("\n")}
        </pre>
        <pre>
          {source.html === undefined ? (
            <code data-language={shown.metadata.ProgrammingLanguage}>{source.text}</code>
          ) : (
            <code dangerouslySetInnerHTML={{ __html: source.html }} />
          )}
        </pre>
      </div>
    </div>
  );
}

function DiffRun({ text }: { readonly text: string }): VNode {
  if (text.startsWith("+")) return <ins>{text}</ins>;
  if (text.startsWith("-")) return <del>{text}</del>;
  return <span class={text.startsWith("@") ? "hunk" : undefined}>{text}</span>;
}

export function Changes({ comparison: { previous, differences, diff } }: { readonly comparison: Comparison }): VNode {
  const rows = differences
    .filter(({ subject }) => subject !== "ReleaseNotes")
    .map((difference) => {
      const [before, after] = contrasted(difference.before, difference.after, 400);
      return { ...difference, before, after };
    });
  const shown = firstWithin(rows, FULL.characters);
  // Lines that start with the same sign stay together.
  const runs = `${shorten(diff ?? "", FULL.characters)}\n`.match(/([^\n])[^\n]*\n(?:\1[^\n]*\n)*/g) ?? [];
  const lines = (sign: string): number => diff?.split(`\n${sign}`).length ?? 1;
  return (
    <>
      <p>
        Compared with version {previous}
        {rows.length === 0 ? ", the metadata is the same." : ":"}
      </p>
      {shown.length > 0 && (
        <table>
          <thead>
            <tr>
              <th>What</th>
              <th>Before</th>
              <th>Now</th>
            </tr>
          </thead>
          <tbody>
            {shown.map(({ subject, before, after }) => (
              <tr>
                <th scope="row">{subject}</th>
                <td>{before || "–"}</td>
                <td>{after || "–"}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {rows.length > shown.length && <p class="quiet">And {count(rows.length - shown.length, "other change")}.</p>}
      {diff !== undefined && (
        <details class="listing">
          <summary>
            {count(lines("+") - 1, "line")} added, {lines("-") - 1} removed
          </summary>
          <div class="scroller" tabindex={0} role="group" aria-label="Changed lines">
            <pre class="diff">
              {runs.map((text) => (
                <DiffRun text={text} />
              ))}
            </pre>
          </div>
        </details>
      )}
    </>
  );
}
