/** What lies in people's working folders, and has no place in a package. */
import { isGitAttributes, isGitIgnore } from "./git-files.js";
import { isCredentialsFile } from "./secret-files.js";

const TOOL_FOLDER = /^(\.venv|\.Rproj\.user|\.tox|\.idea|\.vscode|\.(mypy|pytest|ruff)_cache|node_modules)$/i;

/** Why a file or folder of this name is not copied, as the end of a sentence; nothing if it is. */
export function whyLeftOut(name: string): string | undefined {
  if (isCredentialsFile(name)) return "such files hold passwords and tokens";
  if (TOOL_FOLDER.test(name)) return "it belongs to a tool on one machine";
  if (isGitAttributes(name) || isGitIgnore(name)) {
    return "git would obey it, and could change or drop the package's files";
  }
  return undefined;
}
