import { citationOf, citedAddress, DEFAULT_TITLE, identityOf } from "../citation/citation.js";
import { CITATION_FORMATS, type CitationFormat } from "../citation/formats.js";
import type { IndexReader } from "../client/index-reader.js";
import { loadConfiguration } from "../config/configuration.js";
import { CONFIGURATION_FILE, orConfigurationError, parseSettings } from "../config/settings.js";
import { FolderTree } from "../files/folder-tree.js";
import { storedCredit, type Credit } from "../kinds/data-package/stored-credit.js";
import { ConfigurationError, IntegrityError, OutsideError, UsageError } from "../model/errors.js";
import type { Settings } from "../model/generated/settings.js";
import { validateSiteIdentity, type SiteIdentity } from "../model/generated/site-identity.js";
import { leadingRelease, releaseId, type Release } from "../model/release.js";
import { storedReader } from "../site/content/readable-files.js";
import { SITE_IDENTITY } from "../site/content/site.js";
import { parseIndexFile } from "../store/index-file.js";
import { storedPath } from "../store/layout.js";
import { isUrl } from "../text/links.js";
import { connect, requestFor, type RegistryOption } from "./shared/connect.js";
import type { Context } from "./shared/context.js";

const NO_PREVIEWS = "A preview cannot be cited, because it may change or disappear.";

export interface CiteOptions extends RegistryOption {
  /** `name[@range]`. A name alone means the version that the package's own page shows. */
  readonly wanted: string;
  readonly format: CitationFormat;
  readonly preview: boolean;
}

export async function citePackage(context: Context, options: CiteOptions): Promise<string> {
  const { wanted } = options;
  if (options.preview) {
    throw new UsageError(NO_PREVIEWS, "Leave out `--preview`, and cite a published version.");
  }
  const registry = await connect(context, { registry: options.registry, keys: [] }, { stagedHint: NO_PREVIEWS });
  const { name, range } = requestFor(wanted);
  const version = wanted.includes("@") ? range : leadingRelease((await registry.get(name)).releases).version;
  const release = await registry.resolve(name, version);
  const metadata = { ...release.metadata, ...(await readCredit(registry.index, release)) };
  const citation = citationOf({ ...release, metadata }, await readIdentity(registry.index));
  if (release.yanked !== null) context.warn(`${releaseId(release)} is yanked: ${release.yanked}`);
  if (citedAddress(citation) === undefined) {
    context.warn(
      "The registry does not say where its website is, so the citation has no link to it. Give the website's address with `--registry`, or set `url` in accession.yml.",
    );
  }
  return CITATION_FORMATS[options.format](citation);
}

/** The manifest is not cached, so without a connection the cached record has to do. */
async function readCredit(index: IndexReader, release: Release): Promise<Credit> {
  const readStored = storedReader(index.location);
  try {
    return await storedCredit(release, release.files, (file) => readStored(storedPath(file), file));
  } catch (error) {
    if (!(error instanceof OutsideError || error instanceof IntegrityError)) throw error;
    index.warn(`${error.message} Without the manifest, check the citation's names and year.`);
    return {};
  }
}

/** The registry's title and address: from a website's `site.json`, or from a checkout's `accession.yml`. */
async function readIdentity(index: IndexReader): Promise<SiteIdentity> {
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
  const mayInherit = settings.extends !== undefined && settings.publisher === undefined;
  const title = settings.title ?? (mayInherit ? await inheritedTitle(index) : undefined);
  return identityOf({ ...settings, title });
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
