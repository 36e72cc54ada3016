import { UsageError } from "../model/errors.js";
import { leadingRelease, releaseId } from "../model/release.js";
import { citationOf } from "../citation/citation.js";
import { CITATION_FORMATS, type CitationFormat } from "../citation/formats.js";
import { connect, requestFor, type RegistryOption } from "./shared/connect.js";
import type { Context } from "./shared/context.js";
import { readIdentity } from "./shared/site-identity.js";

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
  const citation = citationOf(release, await readIdentity(registry.index));
  if (release.yanked !== null) context.warn(`${releaseId(release)} is yanked: ${release.yanked}`);
  if (citation.url === undefined) {
    context.warn(
      "The registry does not say where its website is, so the citation has no link to it. Give the website's address with `--registry`, or set `url` in accession.yml.",
    );
  }
  return CITATION_FORMATS[options.format](citation);
}
