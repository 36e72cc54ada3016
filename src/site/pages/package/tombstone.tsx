import type { VNode } from "preact";
import type { ListedRelease } from "../../../model/release.js";
import type { Removal } from "../../../model/removal.js";
import { packageLink } from "../../../text/links.js";
import { Layout, type PageProps } from "../parts/layout.js";

interface TombstoneProps extends PageProps {
  readonly release: ListedRelease;
  readonly removal: Removal;
  /** Whether the package has a version that is still shown. */
  readonly hasOthers: boolean;
}

/** What a citation or an old link to a removed release leads to. */
export function Tombstone({ site, root, release, removal, hasOthers }: TombstoneProps): VNode {
  const { name, version, publishedAt, revision, files } = release;
  return (
    <Layout site={site} root={root} title={`${name} ${version} (removed)`} section="packages">
      <header class="package">
        <h1>
          {name} <span class="version">{version}</span>
        </h1>
      </header>
      <p class="banner yanked">
        <strong>Removed.</strong> {removal.reason}
      </p>
      <p>
        It was published on <time>{publishedAt.slice(0, 10)}</time>, in revision {revision}, and removed on{" "}
        <time>{removal.removedAt.slice(0, 10)}</time>, in revision {removal.revision}. It can no longer be installed,
        and its version will never be used again.
      </p>
      {hasOthers && (
        <p>
          <a href={root + packageLink(name)}>See the other versions of {name}.</a>
        </p>
      )}
      <h2>The SHA-256 of each file</h2>
      <pre tabindex={0}>{files.map(({ sha256 }) => sha256).join("\n")}</pre>
    </Layout>
  );
}
