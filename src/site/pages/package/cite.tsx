import type { VNode } from "preact";
import type { Citation } from "../../../citation/citation.js";
import { CITATION_FORMATS } from "../../../citation/formats.js";
import { packageLink, UNKNOWN_ADDRESS } from "../../../text/links.js";
import type { PackageProps } from "../parts/layout.js";
import { Snippet } from "../parts/snippet.js";

export function Cite({
  pkg,
  shown,
  citation: known,
}: PackageProps & { readonly citation: Citation | undefined }): VNode {
  if (known === undefined) {
    return (
      <p>A preview cannot be cited, because it may change or disappear. It gets a citation when it is published.</p>
    );
  }
  const citation = { ...known, url: known.url ?? `${UNKNOWN_ADDRESS}/${packageLink(shown.name, shown.version)}` };
  // Most of a large site's pages are older versions of scripts.
  const hasBiblatex = citation.type === "dataset" || shown.version === pkg.leading.version;
  return (
    <div class="citation">
      {shown.yanked !== null && <p>This version is yanked. Cite it only if it is the one that you used.</p>}
      <Snippet label="Citation" text={CITATION_FORMATS.text(citation)} />
      <details>
        <summary>BibTeX, for LaTeX</summary>
        <Snippet label="BibTeX" text={CITATION_FORMATS.bibtex(citation)} />
      </details>
      {hasBiblatex && (
        <details>
          <summary>BibLaTeX, for LaTeX with Biber</summary>
          <Snippet label="BibLaTeX" text={CITATION_FORMATS.biblatex(citation)} />
        </details>
      )}
      <details>
        <summary>CSL-JSON, for Zotero and Pandoc</summary>
        <Snippet label="CSL-JSON" text={CITATION_FORMATS.csl(citation)} />
      </details>
    </div>
  );
}
