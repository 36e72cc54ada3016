import type { ComponentChildren, VNode } from "preact";

interface LinkedProps {
  readonly href: string | undefined;
  readonly children: ComponentChildren;
}

/** A link to an address that a package gave, or only its text if there is none. */
export function Linked({ href, children }: LinkedProps): VNode {
  return href === undefined ? (
    <>{children}</>
  ) : (
    <a href={href} rel="nofollow ugc">
      {children}
    </a>
  );
}

export function RepositoryLink({ href }: Pick<LinkedProps, "href">): VNode {
  const label = "the registry's repository";
  return href === undefined ? <>{label}</> : <a href={href}>{label}</a>;
}
