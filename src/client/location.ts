import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { FolderTree } from "../files/folder-tree.js";
import { bearerFor } from "../http/connection.js";
import { Http, type HttpOptions, type Receiver, type WantedFile } from "../http/http.js";
import { OutsideError, UsageError } from "../model/errors.js";
import { isWithin, urlPath, type Entry, type Tree } from "../model/tree.js";
import { INDEX } from "../store/layout.js";
import type { IndexSource } from "../store/read-chain.js";
import { isUrl } from "../text/links.js";

/** GitHub's limit for a file, so no index file is larger. */
const MAX_FILE_BYTES = 100 * 1024 * 1024;

/** A registry's root: a website, a raw file URL or a folder. */
export interface Location extends IndexSource {
  readonly base: string;
  /** The URL or full path of a file, for messages. */
  address(path: string): string;
  /** Hands `receiver` the bytes of a file that never changes. False if there is no such file. */
  fetch(path: string, file: WantedFile, receiver: Receiver): Promise<boolean>;
}

export interface LocationOptions extends HttpOptions {
  /** A bearer token for a private registry. It is sent only to that origin, over https or to this machine. */
  readonly token?: string;
  readonly onWarning?: (message: string) => void;
}

/** A relative folder starts from `from`. It may be the `index/` folder itself. */
export function openLocation(where: string, options: LocationOptions = {}, from = "."): Location {
  if (isUrl(where)) return website(where, options);
  const given = where.startsWith("file:") ? fileURLToPath(where) : resolve(from, where);
  const root = basename(given) === INDEX && !existsSync(join(given, INDEX)) ? dirname(given) : given;
  if (!existsSync(root)) {
    throw new UsageError(`There is no folder ${root}.`, "Give a registry's folder, or its URL with https:// in front.");
  }
  return treeLocation(root, new FolderTree(root));
}

/** The folder `root`, with its files read from `tree`. */
export function treeLocation(root: string, tree: Tree): Location {
  return {
    base: root,
    address: (path) => join(root, path),
    list: (folder): Promise<Entry[]> => tree.list(folder),
    read: (path) => tree.read(path),
    stream: (path) => tree.stream(path),
    async fetch(path, _, receiver) {
      if ((await tree.size(path)) === undefined) return false;
      await receiver.consume(tree.stream(path), 0);
      return true;
    },
  };
}

/** `location`, with `index/` read from wherever `findIndex` says when it is first needed. */
export function withIndexAt(location: Location, findIndex: () => Promise<Location>): Location {
  let index: Promise<Location> | undefined;
  const holderOf = async (path: string): Promise<Location> => {
    if (!isWithin(path, INDEX)) return location;
    try {
      return await (index ??= findIndex());
    } catch (error) {
      // A program that keeps the registry open may try again.
      index = undefined;
      throw error;
    }
  };
  return {
    base: location.base,
    address: (path) => location.address(path),
    list: location.list && (async (folder) => (await holderOf(folder)).list?.(folder) ?? []),
    read: async (path) => (await holderOf(path)).read(path),
    async *stream(path) {
      yield* (await holderOf(path)).stream(path);
    },
    fetch: async (path, ...rest) => (await holderOf(path)).fetch(path, ...rest),
  };
}

function website(url: string, options: LocationOptions): Location {
  if (!URL.canParse(url)) {
    throw new UsageError(`${url} is not a valid URL.`, "Write it as in `https://example.org/registry`.");
  }
  const http = new Http(options, bearerFor(url, options.token), options.onWarning);
  const base = url.replace(/[?#].*/, "").replace(/\/+$/, "");
  const address = (path: string): string => `${base}/${urlPath(path)}`;
  const read = (path: string): Promise<Buffer | undefined> => http.read(address(path), MAX_FILE_BYTES);
  return {
    base,
    address,
    read,
    async *stream(path) {
      const bytes = await read(path);
      if (bytes === undefined) {
        throw new OutsideError(`${address(path)} was not found.`, "Run `accession verify` on the registry.");
      }
      yield bytes;
    },
    fetch: (path, file, receiver) => http.download(address(path), file, receiver),
  };
}
