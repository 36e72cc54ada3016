import type { VNode } from "preact";
import { firstOf, SCRIPT_KIND } from "../../model/release.js";
import { urlPath } from "../../model/tree.js";
import { byteSize } from "../../text/wording.js";
import type { PackageProps } from "./package-props.js";

/** What most visitors come for. */
export function Actions(props: PackageProps): VNode {
  return (
    <p class="actions">
      <Download {...props} />
      {props.shown.published && (
        <a class="button" href="#cite">
          Cite
        </a>
      )}
      <span id="download-status" class="quiet" role="status" />
    </p>
  );
}

/** Without a script, "Download all" leads to the list of files. */
function Download({ root, shown }: PackageProps): VNode | null {
  const { name, version, kind, files, size, published } = shown;
  if (kind === SCRIPT_KIND) {
    const { path, served = "" } = firstOf(files);
    return (
      <a class="button primary" href={root + urlPath(served)} download={path}>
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
