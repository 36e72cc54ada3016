/** AVPR's routes as files. A static host answers `<route>` with `<route>/index.json`, after a redirect. */
import { firstOf, latestOf, SCRIPT_KIND, type Release } from "../model/release.js";
import { isTombstone } from "../model/removal.js";
import type { FileSource } from "../model/tree.js";
import type { RegistryContent } from "../store/content.js";
import { avprMetadata, scriptsOf } from "../store/script-index.js";
import { readStored } from "./packages.js";
import { lazyFile, type SiteFile } from "./site-file.js";

const routePath = (route: string): string => `api/v1/${route}/index.json`;
const route = (path: string, answer: () => unknown): SiteFile =>
  lazyFile(routePath(path), async () => JSON.stringify(await answer()));

async function withContent(release: Release, source: FileSource): Promise<object> {
  const { Publish, ...fields } = avprMetadata(release.metadata);
  const bytes = await readStored(source, firstOf(release.files));
  return { ...fields, PackageContent: bytes.toString("base64"), ReleaseDate: release.publishedAt.slice(0, 10) };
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
export function* routeFiles({ chain, source }: RegistryContent): Generator<SiteFile> {
  const all = scriptsOf(chain);
  yield route("package-index", () => all.map(({ name, version }) => ({ Name: name, Version: version })));
  yield {
    path: routePath("packages"),
    async *content() {
      yield Buffer.from("[");
      for (const [at, release] of all.entries()) {
        yield Buffer.from((at === 0 ? "" : ",\n") + JSON.stringify(await withContent(release, source)));
      }
      yield Buffer.from("]");
    },
  };
  for (const { name, releases } of chain.packages.values()) {
    const scripts = releases.filter((release) => release.kind === SCRIPT_KIND && !isTombstone(release));
    const latest = latestOf(scripts);
    if (latest !== undefined) yield route(`packages/${name}`, () => withContent(latest, source));
    if (scripts.length > 0) yield route(`packages/${name}/versions`, () => scripts.map(({ version }) => version));
    for (const release of scripts) {
      yield route(`packages/${name}/${release.version}`, () => withContent(release, source));
      yield route(`packages/${name}/${release.version}/metadata`, () => withoutContent(release));
    }
  }
}
