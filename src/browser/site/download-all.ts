/** Makes a release's zip in the browser, since a static host would have to store every byte twice for it. */
import { Zip, ZipPassThrough } from "fflate";
import { count } from "../../text/wording.js";

interface ListedFile {
  readonly path: string;
  readonly sha256: string;
  readonly stored: string;
}

interface PackageRecord {
  readonly releases: readonly {
    readonly version: string;
    readonly files: readonly ListedFile[];
    readonly remoteFiles?: readonly object[];
    readonly removed?: object;
  }[];
}

/** Its message is shown to the visitor. */
class DownloadError extends Error {}

const MAX_PARALLEL_DOWNLOADS = 4;

export async function downloadAll(root: string, name: string, version: string, status: Element): Promise<void> {
  const id = `${name}@${version}`;
  try {
    if (!isSecureContext) {
      throw new DownloadError("Hashes can be checked only over https. Download the files one by one.");
    }
    const listing = await get(`${root}index/packages/${name}.json`, "The list of files");
    const record = JSON.parse(new TextDecoder().decode(listing)) as PackageRecord;
    const { files, remoteFiles = [] } =
      record.releases.find((release) => release.version === version && !release.removed) ?? {};
    if (files === undefined) throw new DownloadError("The index does not offer this version. Reload the page.");
    const zip = await zipOf(root, id, files, (done) => (status.textContent = `Fetched ${done} of ${files.length}…`));
    const href = URL.createObjectURL(zip);
    Object.assign(document.createElement("a"), { href, download: `${id}.zip` }).click();
    const left = remoteFiles.length === 0 ? "" : ` It leaves out ${count(remoteFiles.length, "file")} kept elsewhere.`;
    status.textContent = `Saved ${id}.zip, and checked the SHA-256 of ${count(files.length, "file")}.${left}`;
  } catch (error) {
    const cause = error instanceof DownloadError ? error.message : "This page failed. Use accession install.";
    status.textContent = `Nothing was saved. ${cause}`;
    if (!(error instanceof DownloadError)) throw error;
  }
}

async function zipOf(
  root: string,
  folder: string,
  files: readonly ListedFile[],
  onProgress: (done: number) => void,
): Promise<Blob> {
  // A browser can keep blobs on disk, so only the files being fetched are in memory.
  const parts: Blob[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    parts.push(new Blob([chunk]));
  });
  for (let done = 0; done < files.length; done += MAX_PARALLEL_DOWNLOADS) {
    onProgress(done);
    const next = files.slice(done, done + MAX_PARALLEL_DOWNLOADS);
    const fetched = await Promise.all(next.map(async (file) => ({ ...file, bytes: await verifiedBytes(root, file) })));
    for (const { path, bytes } of fetched) {
      const member = new ZipPassThrough(`${folder}/${path}`);
      zip.add(member);
      member.push(bytes, true);
    }
  }
  zip.end();
  return new Blob(parts, { type: "application/zip" });
}

async function verifiedBytes(root: string, { path, sha256, stored }: ListedFile): Promise<Uint8Array<ArrayBuffer>> {
  const bytes = await get(`${root}index/${stored}`, path);
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  if (Array.from(hash, (byte) => byte.toString(16).padStart(2, "0")).join("") === sha256) return new Uint8Array(bytes);
  throw new DownloadError(
    `${path} does not have the SHA-256 that it was published with. Tell the registry's maintainers.`,
  );
}

async function get(url: string, what: string): Promise<ArrayBuffer> {
  const brokeOff = (): never => {
    throw new DownloadError("The download broke off. Try again, or use accession install.");
  };
  const response = await fetch(url).catch(brokeOff);
  if (response.ok) return response.arrayBuffer().catch(brokeOff);
  throw new DownloadError(
    `${what} could not be fetched: the server answered ${response.status}. Try again in ten minutes.`,
  );
}
