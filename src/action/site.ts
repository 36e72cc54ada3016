import { buildSite } from "../site/build.js";
import type { RegistryContent } from "../store/content.js";
import { byteSize, count } from "../text/wording.js";
import { announce, log } from "./log.js";

/** Where GitHub Pages serves a repository that has no domain of its own. */
function pagesUrl(server: string | undefined, slug: string): string | undefined {
  const [owner = "", name = ""] = slug.split("/");
  const host = `${owner.toLowerCase()}.github.io`;
  return server === "https://github.com"
    ? `https://${host}${name.toLowerCase() === host ? "" : `/${name}`}`
    : undefined;
}

export async function buildInto(out: string, registry: RegistryContent, root: string, staging: string): Promise<void> {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: slug = "" } = process.env;
  const { url = pagesUrl(server, slug), repository = server && `${server}/${slug}` } = registry.settings;
  const built = await buildSite(registry, { root, out, staging, url, repository });
  for (const warning of built.warnings) announce("warning", warning);
  log(`Built the site: ${count(built.files, "file")}, ${byteSize(built.bytes)}.`);
}
