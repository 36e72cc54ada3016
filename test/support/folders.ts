import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

export const PROJECT = fileURLToPath(new URL("../..", import.meta.url));

const scratch = realpathSync.native(mkdtempSync(join(tmpdir(), "accession-test-")));
afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

/** Writes files by relative path. `null` removes one, and a plain object or list is written as JSON. */
export function write(root, files) {
  for (const [path, content] of Object.entries(files)) {
    const target = join(root, path);
    if (content === null) {
      rmSync(target, { recursive: true, force: true });
    } else {
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(
        target,
        typeof content === "string" || ArrayBuffer.isView(content) ? content : JSON.stringify(content, null, 2),
      );
    }
  }
  return root;
}

export const folder = (files = {}) => write(mkdtempSync(join(scratch, "f-")), files);
export const read = (root, path) => readFileSync(join(root, path), "utf8");
export const readJson = (root, path) => JSON.parse(read(root, path));

/** Every file below a folder with its exact bytes, and every empty folder, for comparing two states. */
export function contents(root, below = "") {
  const entries = readdirSync(join(root, below), { recursive: true, withFileTypes: true });
  return Object.fromEntries(
    entries
      .map((entry) => [join(entry.parentPath, entry.name), entry])
      .filter(([path, entry]) => !entry.isDirectory() || readdirSync(path).length === 0)
      .map(([path, entry]) => [
        relative(root, path).split(sep).join("/"),
        entry.isFile() ? readFileSync(path, "latin1") : null,
      ])
      .filter(([path]) => !path.startsWith(".git/")),
  );
}

/** For polling a folder that a running program changes, so that a file may go while the folder is listed. */
export function hasFileWith(root, text) {
  try {
    return Object.values(contents(root)).includes(text);
  } catch (error) {
    if (error.code !== "ENOENT") throw error;
    return false;
  }
}

/** Creating a link needs a privilege on Windows, and signals and file modes differ there. */
export const onPosix = process.platform === "win32" ? test.skip : test;

export function copy(from) {
  const root = folder();
  cpSync(from, root, { recursive: true });
  return root;
}
