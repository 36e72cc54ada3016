import type { VNode } from "preact";
import { firstOf } from "../../../model/release.js";
import { byteSize } from "../../../text/wording.js";
import { scriptLink } from "../../content/packages.js";
import { SourceLines } from "../parts/code.js";
import type { PackageProps } from "../parts/layout.js";

/** Without `source`, there is a link to it, which the browser replaces with the fetched script. */
export function Source({ root, shown, source }: PackageProps & { readonly source: string | undefined }): VNode {
  const { path, size } = firstOf(shown.files);
  const address = root + scriptLink(shown);
  if (shown.superseded?.length) {
    return (
      <p>
        <a href={address}>The script</a> is served as it was published. It is not shown here, because its frontmatter
        still says what has been corrected.
      </p>
    );
  }
  return (
    <div class="listing" data-language={shown.metadata.ProgrammingLanguage}>
      <div>
        <span>{path}</span>
        <a href={address} download={path}>
          Download · {byteSize(size)}
        </a>
      </div>
      {source === undefined ? (
        <p class="on-demand">
          <a href={address}>Open the script</a>
        </p>
      ) : (
        <SourceLines source={source} />
      )}
    </div>
  );
}
