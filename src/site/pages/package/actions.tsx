import type { VNode } from "preact";
import { firstOf, SCRIPT_KIND } from "../../../model/release.js";
import { describeRemote } from "../../../model/remote-file.js";
import { byteSize, count } from "../../../text/wording.js";
import { scriptLink } from "../../content/packages.js";
import type { PackageProps } from "../parts/layout.js";
import { Authors, Licence } from "./credit.js";

/** More would push the download button off a phone's screen. The sidebar lists all authors. */
const MAX_BYLINE_AUTHORS = 5;

export function Byline({ shown }: PackageProps): VNode | null {
  const { Authors: authors = [], Attribution } = shown.metadata;
  if (authors.length === 0 && typeof Attribution !== "string") return null;
  const first = { ...shown, metadata: { ...shown.metadata, Authors: authors.slice(0, MAX_BYLINE_AUTHORS) } };
  return (
    <p class="byline">
      <Authors shown={first} />
      {authors.length > MAX_BYLINE_AUTHORS && ` and ${count(authors.length - MAX_BYLINE_AUTHORS, "other")}`}
    </p>
  );
}

/** The buttons below the title, and the licence. */
export function Actions(props: PackageProps): VNode {
  const { root, shown } = props;
  return (
    <p class="actions">
      <Download {...props} />
      {shown.published && (
        <a class="button" href="#cite">
          Cite
        </a>
      )}
      {shown.kind === SCRIPT_KIND && shown.published && (
        <a class="button" href={`${root}submit/?from=${encodeURIComponent(shown.name)}`}>
          Propose a new version
        </a>
      )}
      {typeof shown.metadata.License === "string" && (
        <span class="terms">
          <span class="quiet">Licence</span> <Licence {...props} />
        </span>
      )}
      <span id="download-status" class="quiet" role="status">
        {shown.remoteFiles?.length ? `The download leaves out ${describeRemote(shown.remoteFiles)}.` : ""}
      </span>
    </p>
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
