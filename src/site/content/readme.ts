import { detectEncoding } from "../../document/encoding.js";
import { composed } from "../../model/portable-path.js";
import { byteSize, shorten } from "../../text/wording.js";
import { pathOf, type LinkTargets } from "../markdown/links.js";
import { imageAddresses } from "../markdown/markdown.js";
import type { PageLimits } from "./page-limits.js";
import type { ReadableFile } from "./readable-files.js";

export interface Readme {
  readonly text: string;
  readonly targets?: LinkTargets;
}

/** A file is read whole, to verify it, so a larger one is not read at all. */
const MAX_README_BYTES = 5_000_000;
const MAX_IMAGE_BYTES = 10_000_000;
const MAX_IMAGES = 50;
/** How PNG, JPEG, GIF and WebP files start. */
const RASTER = /^(\x89PNG\r\n|\xff\xd8\xff|GIF8[79]a|RIFF[^]{4}WEBP)/;

export async function readReadme(
  { files, readme }: { readonly files: readonly ReadableFile[]; readonly readme?: string },
  { characters, formatted }: PageLimits,
): Promise<Readme | undefined> {
  const file = files.find(({ path }) => path === readme);
  if (file === undefined) return undefined;
  if (file.size > MAX_README_BYTES) return { text: `At ${byteSize(file.size)}, it is too large to be shown here.` };
  const bytes = await file.read();
  const text = shorten(new TextDecoder(detectEncoding(bytes)).decode(bytes), characters);
  return { text, targets: formatted ? await linkTargetsOf(composed(file.path), text, files) : undefined };
}

async function linkTargetsOf(path: string, text: string, files: readonly ReadableFile[]): Promise<LinkTargets> {
  const wanted = new Set(imageAddresses(text).map((address) => pathOf(address, path)));
  const served = new Map<string, string>();
  for (const file of files) if (file.served !== undefined) served.set(composed(file.path), file.served);
  const candidates = files.filter(
    (file) => file.served !== undefined && file.size <= MAX_IMAGE_BYTES && wanted.has(composed(file.path)),
  );
  const images = new Set<string>();
  for (const file of candidates.slice(0, MAX_IMAGES)) {
    if (RASTER.test((await file.read()).toString("latin1", 0, 12))) images.add(composed(file.path));
  }
  return { path, served, images };
}
