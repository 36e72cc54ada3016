import { rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pMap from "p-map";
import { writeContent } from "../files/write-file.js";
import type { ReleaseFile } from "../model/release.js";
import type { RemoteFile } from "../model/remote-file.js";
import { storedPath } from "../store/layout.js";
import type { IndexReader } from "./index-reader.js";
import { hasFile } from "./placing.js";
import { byteCounter, receiverInto, sizeOnDisk } from "./receive.js";
import { MAX_PARALLEL_FILES, TRY_LATER, type RemoteHosts } from "./remote-hosts.js";

export const TAMPERED =
  "Nothing was installed. Try again; if this stays, run `accession verify` on the registry and tell its maintainers.";

/** A CDN can list a release a moment before it serves its files. */
const WAITS_FOR_FILE_MS = [300, 1200];

export interface Sources {
  readonly index: IndexReader;
  readonly hosts: RemoteHosts;
  /** Set for a preview, whose one file was already fetched when it was resolved. */
  readonly previewBytes: Buffer | undefined;
}

type OnBytes = (bytes: number) => void;

/**
 * Makes `folder` hold each file, verified and named by its SHA-256, going on from what is there. After a failure no
 * further file is begun, and those under way are finished.
 */
export async function fetchFiles(
  sources: Sources,
  files: readonly (ReleaseFile | RemoteFile)[],
  folder: string,
  onBytes: OnBytes,
): Promise<void> {
  const count = byteCounter(onBytes);
  const failures: unknown[] = [];
  const started = new Map<string, Promise<void>>();
  const fetchOnce = async (file: ReleaseFile | RemoteFile): Promise<void> => {
    if (failures.length > 0) return;
    const key = file.sha256;
    if (!started.has(key)) {
      started.set(
        key,
        fetchFile(sources, file, join(folder, key), (bytes) => count(file.path, bytes)),
      );
    }
    await started.get(key);
    count(file.path, file.size);
  };
  await pMap(files, (file) => fetchOnce(file).catch((error: unknown) => failures.push(error)), {
    concurrency: MAX_PARALLEL_FILES,
  });
  if (failures.length > 0) throw failures[0];
}

async function fetchFile(
  { index, hosts, previewBytes }: Sources,
  file: ReleaseFile | RemoteFile,
  target: string,
  onBytes: OnBytes,
): Promise<void> {
  if (await hasFile(target, file)) return;
  if (sizeOnDisk(target) >= file.size) rmSync(target, { force: true });
  const atHand = previewBytes ?? (await index.cache?.blob(file));
  if (atHand !== undefined) await writeContent(target, atHand);
  else if ("stored" in file) await fetchStoredFile(index, file, target, onBytes);
  else await hosts.fetch(file, (origin) => receiverInto(target, file, { origin, hint: TRY_LATER, onBytes }));
}

async function fetchStoredFile(index: IndexReader, file: ReleaseFile, target: string, onBytes: OnBytes): Promise<void> {
  const { location } = index;
  const path = storedPath(file);
  const receiver = receiverInto(target, file, { origin: location.address(path), hint: TAMPERED, onBytes });
  for (let attempt = 0; !(await location.fetch(path, file, receiver)); attempt++) {
    if (location.list !== undefined || attempt === WAITS_FOR_FILE_MS.length) throw index.missing(path);
    await sleep(WAITS_FOR_FILE_MS[attempt]);
  }
}
