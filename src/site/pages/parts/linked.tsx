import type { ComponentChildren, VNode } from "preact";

/** A link to an address that a package gave, or only its text if there is none. */
export function Linked({
  href,
  children,
}: {
  readonly href: string | undefined;
  readonly children: ComponentChildren;
}): VNode {
  return href === undefined ? (
    <>{children}</>
  ) : (
    <a href={href} rel="nofollow ugc">
      {children}
    </a>
  );
}
