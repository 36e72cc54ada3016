/** The top of a version's page: what it is, what to know before using it, and its buttons. */
import type { ComponentChildren, VNode } from "preact";
import { LICENCE_GISTS } from "../../../citation/licence-gists.js";
import { licencesOf } from "../../../citation/licences.js";
import { own } from "../../../model/json-schema.js";
import { firstOf, SCRIPT_KIND } from "../../../model/release.js";
import { statedTitle } from "../../../model/searchable.js";
import { describeRemote } from "../../../model/remote-file.js";
import { urlPath } from "../../../model/tree.js";
import { packagePath } from "../../../store/layout.js";
import { packageLink, tagLink, termLink } from "../../../text/links.js";
import { byteSize } from "../../../text/wording.js";
import { scriptLink, statesOf } from "../../content/packages.js";
import { States } from "../parts/card.js";
import type { PackageProps } from "../parts/layout.js";
import { Linked } from "../parts/links.js";
import { Byline } from "./byline.js";

export function Header(props: PackageProps & { readonly summary: ComponentChildren }): VNode {
  const { pkg, shown, summary } = props;
  const title = statedTitle(shown);
  const label = (
    <>
      {shown.name} <span class="version">{shown.version}</span>
      <States states={shown.version === pkg.latest ? ["latest"] : []} />
    </>
  );
  return (
    <header class="package">
      <h1>{title ?? label}</h1>
      {title !== undefined && <p class="release-id">{label}</p>}
      <Byline metadata={shown.metadata} />
      {summary}
      <Banners {...props} />
      <Actions {...props} />
      <Tags {...props} />
    </header>
  );
}

function Banner({ state, children }: { readonly state: string; readonly children: ComponentChildren }): VNode {
  return (
    <p class={`banner ${state.toLowerCase()}`}>
      <strong>{state}.</strong> {children}
    </p>
  );
}

function Banners({ root, pkg, shown }: PackageProps): VNode {
  const states = statesOf(shown);
  const { name, latest, deprecated } = pkg;
  return (
    <>
      {deprecated !== null && <Banner state="Deprecated">{deprecated}</Banner>}
      {shown.yanked !== null && (
        <Banner state="Yanked">
          {shown.yanked} Do not start new work with this version. It stays here for work that already relies on it.
        </Banner>
      )}
      {shown.corrected && (
        <Banner state="Corrected">
          <time>{shown.corrected.correctedAt.slice(0, 10)}</time>: {shown.corrected.reason} Its files are as they were
          published.
        </Banner>
      )}
      {states.includes("preview") && (
        <Banner state="Preview">This version is not published, and may change or disappear.</Banner>
      )}
      {states.includes("prerelease") && (
        <Banner state="Prerelease">It is installed only when asked for by its exact version.</Banner>
      )}
      {shown.isCut && (
        <p class="banner">
          Long texts and lists are cut short on this page.{" "}
          {shown.published && <a href={root + urlPath(packagePath(name))}>The package's record has them whole.</a>}
        </p>
      )}
      {latest !== null && latest !== shown.version && (
        <p class="banner">
          The latest version is <a href={root + packageLink(name, latest)}>{latest}</a>.
        </p>
      )}
    </>
  );
}

function Actions(props: PackageProps): VNode {
  const { shown } = props;
  return (
    <p class="actions">
      <Download {...props} />
      {shown.published && (
        <a class="button" href="#cite">
          Cite
        </a>
      )}
      {typeof shown.metadata.License === "string" && <Licence stated={shown.metadata.License} />}
      <span id="download-status" class="quiet" role="status">
        {shown.remoteFiles?.length ? `The download leaves out ${describeRemote(shown.remoteFiles)}.` : ""}
      </span>
    </p>
  );
}

function Licence({ stated }: { readonly stated: string }): VNode {
  const gist = own(LICENCE_GISTS, stated)?.gist;
  return (
    <span class="terms">
      <span class="quiet">Licence</span>{" "}
      {licencesOf(stated).map(({ name, url }, at) => (
        <>
          {at > 0 && "; "}
          <Linked href={url}>{name}</Linked>
        </>
      ))}
      {gist && <span class="quiet">: {gist}</span>}
    </span>
  );
}

/** Without JavaScript, "Download all" leads to the list of files. */
function Download({ root, shown }: PackageProps): VNode | null {
  const { name, version, kind, files, size, published } = shown;
  if (kind === SCRIPT_KIND) {
    return (
      <a class="button primary" href={root + scriptLink(shown)} download={firstOf(files).path}>
        Download <small>{byteSize(size)}</small>
      </a>
    );
  }
  if (published === undefined) return null;
  return (
    <a id="download-all" class="button primary" href="#files" data-name={name} data-version={version}>
      Download all <small>{byteSize(size)}</small>
    </a>
  );
}

function Tags({ root, shown }: PackageProps): VNode {
  return (
    <p class="card-facts">
      {shown.metadata.Tags?.map(({ Name, TermAccessionNumber: term, TermSourceREF }) => (
        <span class="tag">
          <a href={root + tagLink(Name)}>{Name}</a>
          {term && (
            <span class="term">
              <Linked href={termLink(term, TermSourceREF)}>{term}</Linked>
            </span>
          )}
        </span>
      ))}
    </p>
  );
}
