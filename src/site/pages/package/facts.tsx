import type { ComponentChildren, VNode } from "preact";
import { validDoi } from "../../../citation/identifiers.js";
import { firstOf, SCRIPT_KIND } from "../../../model/release.js";
import { revisionPath } from "../../../store/layout.js";
import { doiLink } from "../../../text/identifiers.js";
import { packageLink, tagLink, termLink, webLink } from "../../../text/links.js";
import { byteSize } from "../../../text/wording.js";
import { languageLabel } from "../../content/packages.js";
import type { PackageProps } from "../parts/layout.js";
import { Linked } from "../parts/links.js";
import { addressOf, Snippet } from "../parts/snippet.js";
import { Licence, Orcid, type AuthorProps } from "./credit.js";

function Fact({ name, children }: { readonly name: string; readonly children: ComponentChildren }): VNode {
  return (
    <div>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </div>
  );
}

function Author({ author }: AuthorProps): VNode {
  const { FullName, Email, Affiliation, AffiliationLink } = author;
  return (
    <li>
      <Linked href={Email && `mailto:${encodeURIComponent(Email).replace("%40", "@")}`}>{FullName}</Linked>
      <Orcid author={author} />
      {(Affiliation ?? AffiliationLink) && (
        <small>
          <Linked href={webLink(AffiliationLink)}>{Affiliation ?? AffiliationLink}</Linked>
        </small>
      )}
    </li>
  );
}

export function Tags({ root, shown }: PackageProps): VNode {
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

export function Facts({ site, root, shown }: PackageProps): VNode {
  const { name, kind, metadata, files, size, published, dependencies = [], requiresPython, contentHash } = shown;
  const needs = requiresPython === undefined ? dependencies : [`Python ${requiresPython}`, ...dependencies];
  const origin = shown.imported?.from;
  const doi = validDoi(metadata.DOI);
  const page = `${addressOf(site)}/${packageLink(name)}`;
  return (
    <aside aria-label="Facts">
      <dl>
        <Fact name="Kind">
          {kind === SCRIPT_KIND ? `${languageLabel(shown)} validation script` : `Data package (${kind})`} ·{" "}
          {byteSize(size)}
        </Fact>
        {published && (
          <Fact name="Published">
            <time>{published.at.slice(0, 10)}</time> in{" "}
            <a href={root + revisionPath(published.revision)}>revision {published.revision}</a>
            {published.commit && origin === undefined && (
              <>
                <br />
                from commit{" "}
                <Linked href={site.repository && `${site.repository}/commit/${encodeURIComponent(published.commit)}`}>
                  <code title={published.commit}>{published.commit.slice(0, 12)}</code>
                </Linked>
              </>
            )}
          </Fact>
        )}
        {origin !== undefined && (
          <Fact name="Mirrored from">
            <Linked href={webLink(origin)}>{origin}</Linked>
            <small>This script was not reviewed here.</small>
          </Fact>
        )}
        {metadata.Authors?.length ? (
          <Fact name="Authors">
            <ul>
              {metadata.Authors.map((author) => (
                <Author author={author} />
              ))}
            </ul>
          </Fact>
        ) : null}
        {typeof metadata.License === "string" && (
          <Fact name="Licence">
            <Licence shown={shown} />
          </Fact>
        )}
        {typeof metadata.Attribution === "string" && <Fact name="Attribution">{metadata.Attribution}</Fact>}
        {typeof metadata.DOI === "string" && (
          <Fact name="DOI">
            <Linked href={doi && doiLink(doi)}>{metadata.DOI}</Linked>
          </Fact>
        )}
        {typeof metadata.Identifier === "string" && (
          <Fact name="Identifier">
            <code>{metadata.Identifier}</code>
          </Fact>
        )}
        {metadata.CQCHookEndpoint && (
          <Fact name="CQC hook">
            <code>{metadata.CQCHookEndpoint}</code>
            <small>Pipelines send results there.</small>
          </Fact>
        )}
        {kind === SCRIPT_KIND && (
          <>
            <Fact name="Dependencies">
              {needs.length === 0 ? (
                "None"
              ) : (
                <ul>
                  {needs.map((need) => (
                    <li>
                      <code>{need}</code>
                    </li>
                  ))}
                </ul>
              )}
            </Fact>
            <Fact name="SHA-256">
              <code class="hash">{firstOf(files).sha256}</code>
            </Fact>
            <Fact name="MD5, for older clients">
              <code class="hash">{contentHash}</code>
            </Fact>
          </>
        )}
        <Fact name="Badge">
          <img src={`${root}${packageLink(name)}badge.svg`} alt={`Version badge of ${name}`} height={20} />
          <details>
            <summary>Add it to a README</summary>
            <Snippet label="Markdown" text={`[![${name}](${page}badge.svg)](${page})`} />
          </details>
        </Fact>
      </dl>
    </aside>
  );
}
