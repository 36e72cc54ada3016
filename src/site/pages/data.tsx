/** The parts of a page that only a data package has. */
import type { VNode } from "preact";
import { splitPath } from "../../model/tree.js";
import { byteSize } from "../../text/wording.js";
import type { PackageProps } from "./package-props.js";

/** A file is served under its hash, with no extension, so no host takes it for a page. */
export function Files({ root, shown }: PackageProps): VNode {
  return (
    <>
      {!shown.published && <p class="quiet">The files can be downloaded once this version is published.</p>}
      <table>
        <thead>
          <tr>
            <th>File and SHA-256</th>
            <th>Size</th>
          </tr>
        </thead>
        <tbody>
          {shown.files.map(({ path, size, sha256, served }) => (
            <tr>
              <td>
                {served === undefined ? (
                  path
                ) : (
                  <a href={root + served} download={splitPath(path)[1]}>
                    {path}
                  </a>
                )}
                <br />
                <code class="hash quiet">{sha256}</code>
              </td>
              <td class="whole">{byteSize(size)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
