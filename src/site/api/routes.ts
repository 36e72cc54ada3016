/** AVPR's routes as files. A static host answers `<route>` with `<route>/index.json`, after a redirect. */
import { firstOf, latestOf, SCRIPT_KIND, type Release } from "../../model/release.js";
import { isTombstone } from "../../model/removal.js";
import { storedPath } from "../../store/layout.js";
import type { RegistryContent } from "../../store/published.js";
import { avprMetadata, scriptsOf } from "../../store/script-index.js";
import { orPlain, type Warn } from "../content/plain-version.js";
import type { ReadStored } from "../content/readable-files.js";
import { lazyFile, type SiteFile } from "../site-file.js";

const routePath = (route: string): string => `api/v1/${route}/index.json`;
const route = (path: string, answer: () => unknown): SiteFile =>
  lazyFile(routePath(path), () => JSON.stringify(answer()));

/** Base64 needs no escaping, and is most of the answer, so for speed it bypasses `JSON.stringify`. */
async function withContent(release: Release, readStored: ReadStored, warn: Warn): Promise<string> {
  const fields = orPlain(release, warn, ({ metadata }) =>
    JSON.stringify({ ...avprMetadata(metadata), Publish: undefined }),
  );
  const file = firstOf(release.files);
  const bytes = await readStored(storedPath(file), file);
  const date = JSON.stringify(release.publishedAt.slice(0, 10));
  return `${fields.slice(0, -1)},"PackageContent":"${bytes.toString("base64")}","ReleaseDate":${date}}`;
}

function withoutContent({ metadata, version, publishedAt }: Release): object {
  const { Name, Summary, Description, Tags, ReleaseNotes, CQCHookEndpoint, Authors, ProgrammingLanguage, Inputs } =
    avprMetadata(metadata);
  return {
    Name,
    Version: version,
    Summary,
    Description,
    ReleaseDate: publishedAt.slice(0, 10),
    Tags,
    ReleaseNotes,
    CQCHookEndpoint,
    Authors,
    ProgrammingLanguage,
    Inputs,
  };
}

/** Only scripts appear here, because arc-validate would try to run anything else. */
export function* routeFiles({ chain }: RegistryContent, readStored: ReadStored, warn: Warn): Generator<SiteFile> {
  const all = scriptsOf(chain);
  yield route("package-index", () => all.map(({ name, version }) => ({ Name: name, Version: version })));
  yield {
    path: routePath("packages"),
    async *content() {
      yield Buffer.from("[");
      for (const [at, release] of all.entries()) {
        yield Buffer.from((at === 0 ? "" : ",\n") + (await withContent(release, readStored, warn)));
      }
      yield Buffer.from("]");
    },
  };
  for (const { name, releases } of chain.packages.values()) {
    const scripts = releases.filter((release) => release.kind === SCRIPT_KIND && !isTombstone(release));
    const latest = latestOf(scripts);
    if (latest !== undefined) {
      yield lazyFile(routePath(`packages/${name}`), () => withContent(latest, readStored, warn));
    }
    if (scripts.length > 0) yield route(`packages/${name}/versions`, () => scripts.map(({ version }) => version));
    for (const release of scripts) {
      yield lazyFile(routePath(`packages/${name}/${release.version}`), () => withContent(release, readStored, warn));
      yield route(`packages/${name}/${release.version}/metadata`, () => orPlain(release, warn, withoutContent));
    }
  }
}
