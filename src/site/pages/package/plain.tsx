import type { VNode } from "preact";
import type { ReleaseId } from "../../../model/release.js";
import { urlPath } from "../../../model/tree.js";
import { packageLink } from "../../../text/links.js";
import type { ShownPackage, ShownVersion } from "../../content/packages.js";
import { BUG_NOTE } from "../../content/plain-version.js";
import { Layout, type PageProps } from "../parts/layout.js";
import { Linked } from "../parts/links.js";

interface PlainPageProps extends PageProps {
  readonly pkg: ShownPackage;
  readonly shown: ShownVersion;
}

/** Stands in for a page that met a bug. It uses nothing of the version's metadata or content. */
export function PlainPage({ site, root, pkg, shown }: PlainPageProps): VNode {
  const { name, version, files, remoteFiles = [], yanked, published } = shown;
  return (
    <Layout site={site} root={root} title={`${name} ${version}`} section="packages">
      <header class="package">
        <h1>
          {name} <span class="version">{version}</span>
        </h1>
      </header>
      <p class="banner">{BUG_NOTE} Its files are not affected.</p>
      {pkg.deprecated !== null && <p class="banner deprecated">Deprecated. {pkg.deprecated}</p>}
      {yanked !== null && <p class="banner yanked">Yanked. {yanked}</p>}
      {published === undefined && <p class="banner preview">This version is not published.</p>}
      <h2>Files</h2>
      <ul>
        {files.map(({ path, served }) => (
          <li>
            {served === undefined ? (
              path
            ) : (
              <a href={root + urlPath(served)} download={path.split("/").at(-1)}>
                {path}
              </a>
            )}
          </li>
        ))}
        {remoteFiles.map(({ path, urls }) => (
          <li>
            <Linked href={published && urls.find((url) => /^https?:\/\//.test(url))}>{path}</Linked>
          </li>
        ))}
      </ul>
      {version !== pkg.leading.version && <a href={root + packageLink(name)}>See the other versions of {name}.</a>}
    </Layout>
  );
}

/** Stands in for a tombstone that met a bug. */
export function PlainTombstone({ site, root, name, version }: PageProps & ReleaseId): VNode {
  return (
    <Layout site={site} root={root} title={`${name} ${version} (removed)`} section="packages">
      <h1>
        {name} {version} was removed
      </h1>
      <p class="banner">{BUG_NOTE}</p>
    </Layout>
  );
}
