/** Who made a version, and on which terms. Each is inline content, and nothing if the version does not say. */
import type { VNode } from "preact";
import { validOrcid } from "../../citation/identifiers.js";
import { licencesOf } from "../../citation/licences.js";
import { Linked } from "./linked.js";
import type { PackageProps } from "./package-props.js";

type CreditProps = Pick<PackageProps, "shown">;

export function Authors({ shown }: CreditProps): VNode {
  const { Authors: authors = [], Attribution } = shown.metadata;
  if (authors.length === 0) return <>{typeof Attribution === "string" && Attribution}</>;
  const separator = authors.some(({ FullName }) => FullName.includes(",")) ? "; " : ", ";
  return (
    <>
      {authors.map(({ FullName, ORCID }, at) => (
        <>
          {at > 0 && separator}
          {FullName}
          <Orcid name={FullName} stated={ORCID} />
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

export function Orcid({ name, stated }: { readonly name: string; readonly stated: unknown }): VNode | null {
  const orcid = validOrcid(stated);
  return orcid === undefined ? null : (
    <a class="orcid" href={orcid} rel="nofollow ugc" title={orcid} aria-label={`ORCID iD of ${name}`}>
      iD
    </a>
  );
}
