/** Older releases recorded only whole names and no date of first release, but their manifests still state them. */
import type { Correctable } from "../../model/correction.js";
import { PACKAGE_SETTINGS, type Metadata, type Release, type StagedFile } from "../../model/release.js";
import { contentFrom } from "../../model/tree.js";
import { INVESTIGATION } from "../../tables/isa.js";
import { DATA_KINDS } from "../data-kinds.js";
import { identify } from "./identify.js";
import { metadataOf } from "./metadata.js";
import { PackageFolder } from "./package-folder.js";

/** A larger JSON file is taken for data, and is not fetched. */
const MAX_MANIFEST_BYTES = 10_000_000;

type Credited = Pick<Release, "name" | "version" | "kind" | "metadata"> & Correctable;

/** The fields to lay over a release's metadata when it is cited. */
export interface Credit {
  readonly Authors?: Metadata["Authors"];
  readonly Title?: unknown;
  readonly Issued?: unknown;
}

/** Only manifests are read. A correction wins over them, and so does `package.yml`. */
export async function storedCredit<File extends Omit<StagedFile, "content">>(
  release: Credited,
  files: readonly File[],
  read: (file: File) => Promise<Buffer>,
): Promise<Credit> {
  const kind = DATA_KINDS.find(({ id }) => id === release.kind);
  const manifests = files.filter(({ path, size }) => kind?.creditFiles?.test(path) && size <= MAX_MANIFEST_BYTES);
  if (kind === undefined || manifests.length === 0) return {};
  const needed = [...manifests, ...files.filter(({ path }) => path === PACKAGE_SETTINGS)];
  const folder = new PackageFolder(
    "",
    needed.map((file) => {
      let bytes: Promise<Buffer> | undefined;
      return { ...file, content: contentFrom(() => (bytes ??= read(file))) };
    }),
  );
  // The findings are dropped: the data files seem to be missing, and what is published always passes.
  const { settings, description } = await identify(folder, [], kind);
  if (settings === undefined && folder.file(PACKAGE_SETTINGS) !== undefined) return {};
  const stated: Credit = metadataOf(folder, release, kind, settings, description).value;
  const corrected = release.corrected?.fields ?? {};
  // An ARC was once recorded as plain data, without its title.
  const Title = folder.file(INVESTIGATION) && stated.Title;
  const credit = Object.entries({ Title, Authors: stated.Authors, Issued: stated.Issued });
  return Object.fromEntries(credit.filter(([field, value]) => value !== undefined && !(field in corrected)));
}
