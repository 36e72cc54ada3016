import type { VNode } from "preact";
import { plainText } from "../../../citation/plain-text.js";
import { SCRIPT_KIND } from "../../../model/release.js";
import { statedTitle } from "../../../model/searchable.js";
import type { ArcPart } from "../../content/arc.js";
import type { Contents } from "../../content/contents.js";
import { citationFor, previousRelease, statesOf, unabridged } from "../../content/packages.js";
import { Markdown } from "../../markdown/markdown.js";
import { States } from "../parts/card.js";
import { Folded } from "../parts/folded.js";
import { Layout, type PackageProps } from "../parts/layout.js";
import { Part, Publications } from "./arc.js";
import { Changes } from "./changes.js";
import { Cite } from "./cite.js";
import { Facts } from "./facts.js";
import { Files } from "./file-tree.js";
import { PackageHead } from "./head.js";
import { Header } from "./header.js";
import { Source } from "./source.js";
import { TablesOf } from "./tables-of.js";
import { Inputs, Usage } from "./usage.js";

/** A version's page lists only this many, or a package's pages would grow with the square of its versions. */
const MAX_LISTED_VERSIONS = 30;
/** Where the summary only repeats the title, a description of up to this length stands in for it. */
const MAX_LEAD_CHARACTERS = 400;

interface PackagePageProps extends PackageProps {
  readonly contents: Contents;
  readonly pinned: boolean;
  readonly formatted: boolean;
}

export function PackagePage(props: PackagePageProps): VNode {
  const { site, root, pkg, shown, contents, pinned, formatted } = props;
  const { name, version, kind, metadata } = shown;
  const { readme } = contents;
  const citation = citationFor(unabridged(pkg, shown), site, contents.credit);
  const prose = (text: string): VNode => <Markdown text={text} formatted={formatted} />;
  const previous = formatted ? previousRelease(pkg, shown) : undefined;
  const { parts = [], publications = [] } = contents.arc ?? {};
  const partsOf = (type: ArcPart["type"]): VNode | false => {
    const wanted = parts.filter((part) => part.type === type);
    return (
      wanted.length > 0 && (
        <>
          {wanted.map((part) => (
            <Part {...props} part={part} />
          ))}
        </>
      )
    );
  };
  const others = TablesOf({ isWanted: (path) => !parts.some(({ folder }) => path.startsWith(folder)), ...props });
  const { Summary, Description } = metadata;
  const title = statedTitle(shown);
  const lead = Summary === title && Description.length <= MAX_LEAD_CHARACTERS ? Description : Summary;
  // `props` is spread last, because Node 20 is slow to add fields to a spread object.
  const sections: [id: string, heading: string, body: VNode | false | null | undefined][] = [
    ["studies", "Studies", partsOf("Study")],
    ["assays", "Assays", partsOf("Assay")],
    ["tables", parts.length > 0 ? "Other tables" : "Tables", others],
    [
      "about",
      "About",
      Description !== lead && (
        <Folded text={Description} label="Show the whole description">
          {prose(Description)}
        </Folded>
      ),
    ],
    [
      "readme",
      "README",
      readme && (
        <Folded text={readme.text} label="Show the whole README">
          <Markdown text={readme.text} targets={readme.targets} formatted={formatted} root={root} />
        </Folded>
      ),
    ],
    ["publications", "Publications", publications.length > 0 && <Publications papers={publications} />],
    ["files", "Files", shown.kind !== SCRIPT_KIND && <Files {...props} />],
    [
      "use",
      kind === SCRIPT_KIND ? "Use it" : "From a terminal",
      (shown.published !== undefined || shown.kind === SCRIPT_KIND) && <Usage {...props} />,
    ],
    ["inputs", "Inputs", Boolean(metadata.Inputs?.length) && <Inputs {...props} />],
    ["cite", "Cite", <Cite citation={citation} {...props} />],
    ["notes", "Release notes", metadata.ReleaseNotes !== undefined && prose(metadata.ReleaseNotes)],
    ["changes", "Changes", previous && <Changes previous={previous} {...props} />],
    ["versions", "Versions", <Versions {...props} />],
    ["source", "Source", kind === SCRIPT_KIND && <Source source={contents.script?.source} {...props} />],
  ];
  const present = sections.filter(([, , body]) => body);
  return (
    <Layout
      site={site}
      root={root}
      title={pinned ? `${name} ${version}` : name}
      description={plainText(metadata.Summary, 300)}
      section="packages"
      head={<PackageHead citation={citation} {...props} />}
    >
      <div class="top">
        <Header summary={lead !== title && prose(lead)} {...props} />
        <Facts {...props} />
      </div>
      <nav class="contents" aria-label="On this page">
        {present.map(([id, heading]) => (
          <a href={`#${id}`}>{heading}</a>
        ))}
      </nav>
      <div class="sections">
        {present.map(([id, heading, body]) => (
          <section id={id}>
            <h2>{heading}</h2>
            {body}
          </section>
        ))}
      </div>
    </Layout>
  );
}

function Versions({ pkg, shown, pinned }: PackagePageProps): VNode {
  const limit = pinned ? MAX_LISTED_VERSIONS : Infinity;
  const toPackage = pinned ? "../" : "./";
  const { versions, latest } = pkg;
  const at = versions.findIndex(({ version }) => version === shown.version);
  const from = versions.length > limit ? Math.max(at - limit / 2, 0) : 0;
  return (
    <>
      <ul class="versions">
        {versions.slice(from, from + limit).map((other) => (
          <li>
            <a
              href={`${toPackage}${encodeURIComponent(other.version)}/`}
              aria-current={other === versions[at] ? "true" : undefined}
            >
              {other.version}
            </a>
            <States states={other.version === latest ? ["latest"] : statesOf(other)} />
            {other.published && <time>{other.published.at.slice(0, 10)}</time>}
          </li>
        ))}
      </ul>
      {versions.length > limit && (
        <p>
          <a href={`${toPackage}#versions`}>All {versions.length} versions</a>
        </p>
      )}
    </>
  );
}
