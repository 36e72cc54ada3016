/** What git does to the files of data packages on their way into a commit. */
import type { Git } from "./process.js";

export interface Conversions {
  /** Files whose line ends git may convert, in either direction. */
  readonly convertible: ReadonlySet<string>;
  /** Those of them that have CRLF on disk where a commit has LF. */
  readonly withCrlf: ReadonlySet<string>;
  /** Files that go through a filter, such as Git LFS. */
  readonly filtered: readonly string[];
}

const FILTERS = ["filter", "ident", "working-tree-encoding"];
const IN_DATA_PACKAGE = /^.*?@[^/]+(?=\/)/;
/** More would not fit on a command line. */
const MAX_PATHSPECS = 100;

/** Looks at attributes first, so that git reads only the files that it may convert. */
export async function conversionsBelow(git: Git, folder: string): Promise<Conversions> {
  const listed = await git.run(["ls-files", "-z", "--cached", "--others", "--exclude-standard", "--", folder]);
  const files = listed.split("\0").filter((path) => IN_DATA_PACKAGE.test(path));
  if (files.length === 0) return { convertible: new Set(), withCrlf: new Set(), filtered: [] };

  const attributes = await attributesOf(git, files);
  const autocrlf = await git.attempt(["config", "--type=bool-or-str", "core.autocrlf"]);
  const convertsByDefault = /^(true|input)/.test(autocrlf.stdout);
  const convertible = files.filter((path) => {
    const own = attributes.get(path);
    const text = own?.get("text") ?? own?.get("crlf");
    return text === undefined ? convertsByDefault || own?.has("eol") : text !== "unset";
  });
  const filtered = files.filter((path) =>
    FILTERS.some((name) => (attributes.get(path)?.get(name) ?? "unset") !== "unset"),
  );
  return { convertible: new Set(convertible), withCrlf: await crlfOnlyOnDisk(git, folder, convertible), filtered };
}

/** The output is a run of `<path>\0<attribute>\0<value>\0`, for the attributes that are specified. */
async function attributesOf(git: Git, files: readonly string[]): Promise<Map<string, Map<string, string>>> {
  const output = await git.run(["check-attr", "-z", "--all", "--stdin"], [files.join("\0")]);
  const attributes = new Map<string, Map<string, string>>();
  for (const [, path = "", name = "", value = ""] of output.matchAll(/([^\0]*)\0([^\0]*)\0([^\0]*)\0/g)) {
    attributes.set(path, (attributes.get(path) ?? new Map<string, string>()).set(name, value));
  }
  return attributes;
}

/** Each line is `i/<line ends in git> w/<on disk> attr/<attribute>\t<path>`. What git already has with CRLF stays so. */
async function crlfOnlyOnDisk(git: Git, folder: string, convertible: readonly string[]): Promise<Set<string>> {
  if (convertible.length === 0) return new Set();
  const packages = new Set(convertible.flatMap((path) => IN_DATA_PACKAGE.exec(path) ?? []));
  const pathspecs = packages.size > MAX_PATHSPECS ? [folder] : [...packages];
  const output = await git.run([
    "ls-files",
    "-z",
    "--eol",
    "--cached",
    "--others",
    "--exclude-standard",
    "--",
    ...pathspecs,
  ]);
  const found = output
    .split("\0")
    .flatMap((line) => /^i\/(?!crlf|mixed)\S* +w\/(?:crlf|mixed) [^\t]*\t(.*)$/s.exec(line)?.[1] ?? []);
  const wanted = new Set(convertible);
  return new Set(found.filter((path) => wanted.has(path)));
}
