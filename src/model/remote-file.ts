/** A file of a release whose bytes are kept elsewhere. */
import { findSecret, findWebToken, isCredentialParameter } from "../text/secrets.js";
import { byteSize, count, series } from "../text/wording.js";
import { totalSize, type ListedRelease, type Release } from "./release.js";

export type RemoteFile = NonNullable<Release["remoteFiles"]>[number];

const MAX_URL_LENGTH = 2000;
/** Parameters with which object stores and repositories sign a private link. */
const SIGNED = /^(x-(amz|goog)-(signature|credential|security-token)|sig|signature|(access_|private_)?token)$/i;

export function isLoopback({ hostname }: URL): boolean {
  return /^(localhost|127\.\d+\.\d+\.\d+|\[::1\])$/.test(hostname);
}

/** Why a file may not be fetched from this address, as the end of a sentence; nothing if it may. */
export function addressFault(text: string): string | undefined {
  if (!URL.canParse(text)) return "it is not a URL";
  if (text.trim().includes(" ")) return "it holds a space, which an address must write as %20";
  if (/\s/.test(text)) return "it holds a stray space, tab or line break";
  if (text.length > MAX_URL_LENGTH) return `it is longer than ${count(MAX_URL_LENGTH, "character")}`;
  const url = new URL(text);
  const isSafe = /^https:\/\//.test(text) || (/^http:\/\//.test(text) && isLoopback(url));
  if (!isSafe) return "it does not start with https://";
  const isSigned = [...url.searchParams.keys()].some((name) => SIGNED.test(name));
  return url.username !== "" || url.password !== "" || isSigned ? "it holds credentials" : undefined;
}

/** As `addressFault`, for an address that is not published yet. One that is must stay usable. */
export function newAddressFault(text: string): string | undefined {
  const fault = addressFault(text);
  if (fault !== undefined) return fault;
  const hasParameter = [...new URL(text).searchParams].some(([name, value]) => isCredentialParameter(name, value));
  return hasParameter || (findSecret(text) ?? findWebToken(text)) !== undefined ? "it holds credentials" : undefined;
}

/** A release's remote files, with their current addresses. */
export function remoteFilesOf({ remoteFiles = [], moved }: Pick<ListedRelease, "remoteFiles" | "moved">): RemoteFile[] {
  const addresses = new Map(moved?.files.map(({ path, urls }) => [path, urls]));
  return remoteFiles.map((file) => ({ ...file, urls: addresses.get(file.path) ?? file.urls }));
}

export function hostOf(url: string): string {
  return URL.canParse(url) ? new URL(url).host : "";
}

/** Such as "2 files (3 GB) at example.org". */
export function describeRemote(files: readonly RemoteFile[]): string {
  const hosts = [...new Set(files.flatMap(({ urls }) => urls.map(hostOf)))];
  return `${count(files.length, "file")} (${byteSize(totalSize(files))}) at ${series(hosts, "and")}`;
}
