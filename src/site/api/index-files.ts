import { IntegrityError } from "../../model/errors.js";
import { verified } from "../../model/hash.js";
import { firstOf, SCRIPT_KIND } from "../../model/release.js";
import { releasesIn } from "../../store/chain.js";
import { derivedFiles } from "../../store/derive.js";
import { dueRewrites } from "../../store/erasure.js";
import { ATTRIBUTES, PREVIEW_INDEX, revisionPath, SCRIPT_INDEX } from "../../store/layout.js";
import type { RegistryContent } from "../../store/published.js";
import { keptFiles } from "../../store/stored-files.js";
import type { ReadStored } from "../content/readable-files.js";
import { lazyFile, type SiteFile } from "../site-file.js";

/** A larger stored file is streamed. */
const MAX_BUFFERED_BYTES = 1_000_000;

/** Only files that the revisions list are served, so a stray file in `index/` never reaches the site. */
export function* indexFiles({ chain, source, previews }: RegistryContent, readStored: ReadStored): Generator<SiteFile> {
  const copy = (from: string, to = from): SiteFile =>
    lazyFile(to, async () => {
      const bytes = await source.read(from);
      if (bytes === undefined) {
        throw new IntegrityError(
          `${from} is missing.`,
          "Restore it from git history. `accession verify` lists every fault.",
        );
      }
      return bytes;
    });
  // A killed run may have recorded an erasure and left the text in place.
  const due = new Map(dueRewrites(chain.revisions).map((rewrite) => [rewrite.revision, rewrite]));
  for (const {
    content: { revision, signedBy },
  } of chain.revisions) {
    yield due.get(revision) ?? copy(revisionPath(revision));
    if (signedBy !== undefined) yield copy(revisionPath(revision, "jws"));
  }
  for (const file of derivedFiles(chain)) {
    if (file.path !== ATTRIBUTES) yield file;
    if (file.path === SCRIPT_INDEX) yield { ...file, path: "index.json" };
  }
  yield copy(PREVIEW_INDEX);
  yield copy(PREVIEW_INDEX, "avpr-preview-index.json");
  for (const [path, { file }] of keptFiles(releasesIn(chain))) {
    yield file.size < MAX_BUFFERED_BYTES
      ? lazyFile(path, () => readStored(path, file))
      : { path, content: () => verified(() => source.stream(path), file, path, "Restore it from git history.") };
  }
  for (const { path, record, files } of previews) {
    if (record.kind === SCRIPT_KIND) yield { path, content: firstOf(files).content };
  }
}
