/** Who made a version, and on which terms. Each is inline content, and nothing if the version does not say. */
import type { VNode } from "preact";
import { validOrcid } from "../../../citation/identifiers.js";
import { licencesOf } from "../../../citation/licences.js";
import type { Metadata } from "../../../model/release.js";
import type { PackageProps } from "../parts/layout.js";
import { Linked } from "../parts/links.js";

type CreditProps = Pick<PackageProps, "shown">;

export interface AuthorProps {
  readonly author: NonNullable<Metadata["Authors"]>[number];
}

export function Authors({ shown }: CreditProps): VNode {
  const { Authors: authors = [], Attribution } = shown.metadata;
  if (authors.length === 0) return <>{typeof Attribution === "string" && Attribution}</>;
  const separator = authors.some(({ FullName }) => FullName.includes(",")) ? "; " : ", ";
  return (
    <>
      {authors.map((author, at) => (
        <>
          {at > 0 && separator}
          {author.FullName}
          <Orcid author={author} />
        </>
      ))}
    </>
  );
}

export function Licence({ shown }: CreditProps): VNode {
  return (
    <>
      {licencesOf(shown.metadata.License).map(({ name, url }, at) => (
        <>
          {at > 0 && "; "}
          <Linked href={url}>{name}</Linked>
        </>
      ))}
    </>
  );
}

export function Orcid({ author }: AuthorProps): VNode | null {
  const orcid = validOrcid(author);
  return orcid === undefined ? null : (
    <a class="orcid" href={orcid} rel="nofollow ugc" title={orcid} aria-label={`ORCID iD of ${author.FullName}`}>
      iD
    </a>
  );
}
