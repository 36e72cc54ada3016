import type { ComponentChildren, VNode } from "preact";
import type { ShownPackage } from "../../content/packages.js";
import type { AbridgedVersion } from "../../content/page-limits.js";
import type { Site } from "../../content/site.js";
import { lazyFile, type SiteFile } from "../../site-file.js";
import { markupOf } from "./markup.js";

/** `root` leads from the page to the site's root. Links are relative, so the site works under any path. */
export interface PageProps {
  readonly site: Site;
  readonly root: string;
}

export interface PackageProps extends PageProps {
  readonly pkg: ShownPackage;
  readonly shown: AbridgedVersion;
}

interface LayoutProps extends PageProps {
  readonly title?: string;
  readonly description?: string;
  readonly section?: "packages" | "submit" | "about" | "api";
  /** Set where the page has a search of its own, so that the header needs none. */
  readonly hasOwnSearch?: boolean;
  /** Further elements for the page's `<head>`. */
  readonly head?: ComponentChildren;
  readonly children: ComponentChildren;
}

const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'self'";
const SECTIONS = [
  ["packages", "Packages", "packages/"],
  ["submit", "Submit", "submit/data/"],
  ["about", "About", "about/"],
  ["api", "API", "api/"],
] as const;

export function html(page: VNode): string {
  return `<!doctype html>\n${markupOf(page)}\n`;
}

export function rootFrom(folder: string): string {
  return folder.replace(/[^/]+/g, "..") || "./";
}

export function pageFile(site: Site, folder: string, make: (props: PageProps) => VNode | Promise<VNode>): SiteFile {
  const root = rootFrom(folder);
  return lazyFile(`${folder}index.html`, async () => html(await make({ site, root })));
}

export function Layout({ site, root, title, description, section, hasOwnSearch, head, children }: LayoutProps): VNode {
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content={POLICY} />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="color-scheme" content="light dark" />
        <title>{title === undefined ? site.title : `${title} · ${site.title}`}</title>
        {description && <meta name="description" content={description} />}
        <link rel="stylesheet" href={`${root}assets/site.css`} />
        <link rel="icon" href={`${root}assets/icon.svg`} />
        <link rel="alternate" type="application/atom+xml" title="New releases" href={`${root}feed.xml`} />
        <script type="module" src={`${root}assets/site.js`} />
        {head}
      </head>
      <body data-root={root}>
        <a class="skip" href="#main">
          Skip to content
        </a>
        <header class="masthead">
          <a class="brand" href={root}>
            <img src={`${root}assets/icon.svg`} alt="" width={28} height={28} />
            {site.title}
          </a>
          {!hasOwnSearch && (
            <form role="search" action={`${root}packages/`}>
              <input type="search" name="q" aria-label="Search packages" placeholder="Search" />
            </form>
          )}
          <nav aria-label="Site">
            {SECTIONS.map(([name, label, path]) => (
              <a href={root + path} aria-current={name === section ? "true" : undefined}>
                {label}
              </a>
            ))}
          </nav>
        </header>
        <main id="main">{children}</main>
        <footer>
          <span>
            {site.revision === 0 ? "Nothing is published yet" : `Index revision ${site.revision}`} · Built with
            accession
          </span>
          <nav aria-label="Further links">
            {Object.entries(site.links ?? {}).map(([label, address]) => (
              <a href={address}>{label}</a>
            ))}
            <a href={`${root}about/#command`}>Get the accession command</a>
            <a href={`${root}feed.xml`}>Feed</a>
            {site.repository && <a href={site.repository}>Repository</a>}
          </nav>
        </footer>
      </body>
    </html>
  );
}
