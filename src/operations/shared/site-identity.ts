/** How a client learns what a registry is called and where its website is. */
import type { IndexReader } from "../../client/index-reader.js";
import { loadConfiguration } from "../../config/configuration.js";
import { CONFIGURATION_FILE, orConfigurationError, parseSettings } from "../../config/settings.js";
import { FolderTree } from "../../files/folder-tree.js";
import { ConfigurationError } from "../../model/errors.js";
import type { Settings } from "../../model/generated/settings.js";
import { validateSiteIdentity, type SiteIdentity } from "../../model/generated/site-identity.js";
import { DEFAULT_TITLE, SITE_IDENTITY } from "../../site/content/site.js";
import { parseIndexFile } from "../../store/index-file.js";
import { isUrl } from "../../text/links.js";

/** A website says so in `site.json`, and a checkout, in a folder or at a raw file URL, in `accession.yml`. */
export async function readIdentity(index: IndexReader): Promise<SiteIdentity> {
  const served = await index.read(SITE_IDENTITY, parseIdentity);
  if (served !== undefined) return { ...served, url: served.url ?? ownAddress(index) };
  const settings = await ownSettings(index);
  if (settings === undefined) {
    // A website that an older version built has neither file.
    const isWebsite = (await index.location.read("index.html")) !== undefined;
    if (isWebsite) {
      index.warn(`This website has no ${SITE_IDENTITY}, so its name is not known. Building it again adds one.`);
    }
    return { title: DEFAULT_TITLE, url: isWebsite ? ownAddress(index) : undefined };
  }
  const { publisher, url } = settings;
  const mayInherit = settings.extends !== undefined && publisher === undefined;
  const title = settings.title ?? (mayInherit ? await inheritedTitle(index) : undefined);
  return { title: title ?? DEFAULT_TITLE, publisher, url: url?.replace(/\/+$/, "") };
}

function parseIdentity(bytes: Buffer, origin: string): SiteIdentity {
  return parseIndexFile(
    origin,
    bytes,
    validateSiteIdentity,
    "Ask the registry's maintainers to build its website again.",
  );
}

/** A password in the address stays out of citations. */
function ownAddress({ location: { base } }: IndexReader): string | undefined {
  if (!isUrl(base)) return undefined;
  const { origin, pathname } = new URL(base);
  return origin + pathname.replace(/\/$/, "");
}

async function ownSettings({ location }: IndexReader): Promise<Settings | undefined> {
  const bytes = await location.read(CONFIGURATION_FILE);
  if (bytes === undefined) return undefined;
  const address = location.address(CONFIGURATION_FILE);
  return (await orConfigurationError((findings) => parseSettings(address, bytes, findings))).settings;
}

/** Only files in the same folder are read: citing asks no host but the registry's. */
async function inheritedTitle({ location: { base }, warn }: IndexReader): Promise<string | undefined> {
  try {
    if (!isUrl(base)) return (await loadConfiguration(new FolderTree(base))).settings.title;
  } catch (error) {
    if (!(error instanceof ConfigurationError)) throw error;
  }
  warn(
    `The registry's title may be in a file that ${CONFIGURATION_FILE} extends, which was not read. Give the website's address with \`--registry\`, or set \`publisher\`.`,
  );
  return undefined;
}
