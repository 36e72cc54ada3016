import { finding, type Finding } from "../model/finding.js";
import type { Entry } from "../model/tree.js";

/** For what is neither a file nor a folder. */
export function notPlain(path: string, type: Entry["type"]): Finding {
  const message = `This is a ${type === "symlink" ? "symbolic link" : type}, and only plain files and folders can be published.`;
  return finding("layout", { file: path }, message, "Replace it with a copy of the real files.");
}
