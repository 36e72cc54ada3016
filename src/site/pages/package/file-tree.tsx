import type { VNode } from "preact";
import { totalSize } from "../../../model/release.js";
import { hostOf, type RemoteFile } from "../../../model/remote-file.js";
import { splitPath } from "../../../model/tree.js";
import { webLink } from "../../../text/links.js";
import { byteSize, count } from "../../../text/wording.js";
import type { ShownFile } from "../../content/packages.js";
import type { PackageProps } from "../parts/layout.js";
import { Linked } from "../parts/links.js";

/** In a package with more files, folders start closed. */
const MAX_EXPANDED_FILES = 30;
/** Below this depth, the rest of a path is shown as the file's name. */
const MAX_DEPTH = 8;

interface FolderProps {
  readonly root: string;
  readonly files: readonly ShownFile[];
  readonly depth: number;
  readonly open: boolean;
}

export function Files({ root, shown: { files, published, remoteFiles = [] } }: PackageProps): VNode {
  return (
    <>
      {!published && <p class="quiet">The files can be downloaded once this version is published.</p>}
      <div class="tree">
        <Folder root={root} files={files} depth={0} open={files.length <= MAX_EXPANDED_FILES} />
      </div>
      {remoteFiles.length > 0 && <RemoteFiles files={remoteFiles} />}
      <details class="hashes">
        <summary>The SHA-256 of each file</summary>
        <div class="scroller" tabindex={0} role="group" aria-label="Hashes">
          <pre>{[...files, ...remoteFiles].map(({ sha256, path }) => `${sha256}  ${path}`).join("\n")}</pre>
        </div>
      </details>
    </>
  );
}

function RemoteFiles({ files }: { readonly files: readonly RemoteFile[] }): VNode {
  return (
    <>
      <h3>Kept elsewhere</h3>
      <p class="quiet note">
        These are part of this version too. Download all leaves them out; <code>accession install</code> fetches them
        and checks their hashes.
      </p>
      <div class="tree">
        <ul>
          {files.map(({ path, size, urls }) => (
            <li class="file">
              <span>
                {path} <span class="quiet">at</span>
                {urls.map((url, at) => (
                  <>
                    {at === 0 ? " " : ", "}
                    <Linked href={webLink(url)}>{hostOf(url)}</Linked>
                  </>
                ))}
              </span>
              <span class="quiet whole">{byteSize(size)}</span>
            </li>
          ))}
        </ul>
      </div>
    </>
  );
}

export function Folder({ root, files, depth, open }: FolderProps): VNode {
  const folders = new Map<string, ShownFile[]>();
  const own: ShownFile[] = [];
  for (const file of files) {
    const [name = "", ...below] = file.path.split("/").slice(depth);
    if (below.length === 0 || depth === MAX_DEPTH) own.push(file);
    else if (folders.get(name)?.push(file) === undefined) folders.set(name, [file]);
  }
  return (
    <ul>
      {[...folders].map(([name, inside]) => (
        <li>
          <details open={open}>
            <summary>
              <span>{name}/</span>
              <span class="quiet whole">
                {count(inside.length, "file")}, {byteSize(totalSize(inside))}
              </span>
            </summary>
            <Folder root={root} files={inside} depth={depth + 1} open={open} />
          </details>
        </li>
      ))}
      {own.map((file) => (
        <File root={root} file={file} name={file.path.split("/").slice(depth).join("/")} />
      ))}
    </ul>
  );
}

/** A file is served under its hash, with no extension, so no host takes it for a page. */
function File({ root, file, name }: { readonly root: string; readonly file: ShownFile; readonly name: string }): VNode {
  const { path, size, served } = file;
  return (
    <li class="file">
      {served === undefined ? (
        <span>{name}</span>
      ) : (
        <a href={root + served} download={splitPath(path)[1]}>
          {name}
        </a>
      )}
      <span class="quiet whole">{byteSize(size)}</span>
    </li>
  );
}
