/** Python's requirements, such as `name[extra]==1.2; os_name == "nt"`, in the forms that uv accepts. */
import { RANGE_PATTERN, validRange } from "@renovatebot/pep440";

export interface Requirement {
  readonly name: string;
  /** Whether it allows one version, commit or file only. */
  readonly isExact: boolean;
}

/** The part of a requirement that is at fault. An address is `local` unless it is on the web. */
export type FaultyPart = "name" | "extras" | "version" | "address" | "local" | "marker";

const NAME = /^[a-z\d]([\w.-]*[a-z\d])?$/i;
const HEAD = /^([\w.-]*)\s*(?:\[([^\]]*)\]\s*)?/;
const ARCHIVE = /\.(whl|zip|tgz|tar|tar\.gz)$/;
/** At an address, uv takes these as well. */
const OLDER_ARCHIVE = /\.(tar\.(bz2|lz|lzma|xz|zst)|tbz|tlz|txz)$/;
const CLAUSE = new RegExp(`^${RANGE_PATTERN}$`, "i");

const VARIABLE = [
  "implementation_(?:name|version)",
  "os[._]name",
  "platform[._](?:machine|python_implementation|version)",
  "platform_(?:release|system)",
  "python_(?:full_version|implementation|version)",
  "sys[._]platform",
  "extra",
].join("|");
const TEXT = `"[^"]*"|'[^']*'`;
const NAMED = String.raw`(?:${VARIABLE})(?![^\s<=>!~)])`;
const LIST = String.raw`(?:extras|dependency_groups)(?![^\s)])`;
const MEMBERSHIP = String.raw`(?:in(?=[\s"'])|not\s+in)`;
const OPERATOR = `(?:[<>]=?|[=!~]=|${MEMBERSHIP})`;
const COMPARISON = [
  String.raw`${NAMED}\s*${OPERATOR}\s*(?:${TEXT}|${NAMED}|${LIST})`,
  String.raw`(?:${TEXT})\s*${OPERATOR}\s*(?:${TEXT}|${NAMED})`,
  String.raw`(?:${TEXT})\s*${MEMBERSHIP}\s*${LIST}`,
].join("|");
/** One comparison with the brackets around it, and the word that joins it to the next. */
const MARKER_TERM = new RegExp(String.raw`([\s(]*)(?:${COMPARISON})([\s)]*)((?:and|or)(?=[\s(])|$)`, "gy");

export function parseRequirement(written: string): Requirement | FaultyPart {
  const text = written.trim();
  const [head = "", name = "", extras = ""] = HEAD.exec(text) ?? [];
  const rest = text.slice(head.length);
  if (!NAME.test(name) || !/^([[@(<=>~!;]|$)/.test(rest)) return "name";
  const hasValidExtras = extras.trim() === "" || extras.split(",").every((extra) => NAME.test(extra.trim()));
  if (!hasValidExtras || rest.startsWith("[")) return "extras";

  // An address may hold a semicolon, so there only one beside a space starts the marker.
  const isAddress = rest.startsWith("@");
  const semicolon = rest.search(isAddress ? /(?<=\s);|;\s/ : /;/);
  if (semicolon >= 0 && !isMarker(rest.slice(semicolon + 1))) return "marker";
  const wanted = (semicolon < 0 ? rest : rest.slice(0, semicolon)).trim();
  if (isAddress) return fromAddress(name, wanted.slice(1).trim());
  if (wanted === "") return ARCHIVE.test(name) ? "local" : { name, isExact: false };
  return fromRange(name, wanted);
}

function fromAddress(name: string, address: string): Requirement | FaultyPart {
  if (!/^(git\+)?https?:/.test(address)) return "local";
  if (!URL.canParse(address)) return "address";
  const { pathname } = new URL(address);
  const isRepository = address.startsWith("git+") || pathname.endsWith(".git");
  if (!isRepository && !ARCHIVE.test(pathname) && !OLDER_ARCHIVE.test(pathname)) return "address";
  return { name, isExact: /@[0-9a-f]{40}|#sha256=/.test(address) };
}

function fromRange(name: string, written: string): Requirement | FaultyPart {
  const bare = written.startsWith("(") && written.endsWith(")") ? written.slice(1, -1) : written;
  const clauses = bare.trim().replace(/,$/, "").split(",").map(parseClause);
  if (clauses.includes(undefined)) return "version";
  return { name, isExact: clauses.some((clause) => clause?.isExact) };
}

/** Whether `text` is a range such as `>=3.11, <4`. The empty one allows every version. */
export function isVersionRange(text: string): boolean {
  return text === "" || text.split(",").every((clause) => parseClause(clause) !== undefined);
}

function parseClause(text: string): { isExact: boolean } | undefined {
  const { operator, version, prefix: wildcard } = CLAUSE.exec(text.trim())?.groups ?? {};
  // The library also allows any text after `===`, and `.*` after more than numbers. uv does not.
  if (version === undefined || !validRange(text)) return undefined;
  if (wildcard === undefined) return { isExact: operator === "==" || operator === "===" };
  return operator !== "===" && /^v?[\d!.]+$/i.test(version) ? { isExact: false } : undefined;
}

function isMarker(text: string): boolean {
  let depth = 0;
  for (const [, before = "", after = "", conjunction] of text.matchAll(MARKER_TERM)) {
    depth += before.split("(").length - after.split(")").length;
    if (depth < 0) return false;
    if (conjunction === "") return depth === 0;
  }
  return false;
}
