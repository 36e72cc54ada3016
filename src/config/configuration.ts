/** A registry's settings and policy, with all that they extend. */
import { posix } from "node:path";
import type { Document, FieldPath } from "../document/document.js";
import { AccessionError } from "../model/errors.js";
import { finding, Refusal, type Finding, type Place } from "../model/finding.js";
import type { Settings } from "../model/generated/settings.js";
import { digest, sha256 } from "../model/hash.js";
import type { FetchPolicy, Policy, PolicyRequest } from "../model/policy.js";
import { isLoopback } from "../model/remote-file.js";
import { splitPath, withLf, type Tree } from "../model/tree.js";
import { didYouMean } from "../text/spelling.js";
import { quote } from "../text/wording.js";
import {
  CONFIGURATION_FILE,
  orConfigurationError,
  parseSettings,
  readSettings,
  type SettingsFile,
} from "./settings.js";

export interface Configuration extends SettingsFile {
  readonly policies: readonly Policy[];
  readonly warnings: readonly Finding[];
}

/** A file's path or URL, and whether its bytes were pinned. */
interface Origin {
  readonly address: string;
  readonly pinned: boolean;
}

const MAX_FILES = 50;
const isRemote = (address: string): boolean => /^[a-z][a-z0-9+.-]*:\/\//i.test(address);

/** Throws a `ConfigurationError` with every fault. */
export async function loadConfiguration(tree: Tree, fetchPolicy?: FetchPolicy): Promise<Configuration> {
  const { settings, document, looseForms = [] } = await readSettings(tree);
  if (document === undefined) return { settings, policies: [], warnings: [] };
  return orConfigurationError(async (findings) => {
    const loader = new Loader(tree, fetchPolicy, findings);
    const origin = { address: CONFIGURATION_FILE, pinned: false };
    const inherited = await loader.load({ settings, document, looseForms }, origin, []);
    const { policies, warnings } = loader;
    return { settings: { ...settings, ...inherited }, document, policies, warnings, looseForms: loader.looseForms };
  });
}

/** The settings that `extends` inherits, beside policies. Paths, keys and yanks are never inherited. */
type Inherited = Pick<Settings, "title" | "rules" | "owners">;

function merge(earlier: Inherited, later: Inherited): Inherited {
  const owners = new Map(Object.entries(earlier.owners ?? {}));
  for (const [name, logins] of Object.entries(later.owners ?? {})) {
    owners.set(name, [...(owners.get(name) ?? []), ...logins]);
  }
  return {
    title: later.title ?? earlier.title,
    rules: { ...earlier.rules, ...later.rules },
    owners: Object.fromEntries(owners),
  };
}

class Loader {
  readonly policies: Policy[] = [];
  readonly warnings: Finding[] = [];
  readonly looseForms: Finding[] = [];
  readonly #loaded = new Set<string>();

  constructor(
    private readonly tree: Tree,
    private readonly fetchPolicy: FetchPolicy | undefined,
    private readonly findings: Finding[],
  ) {}

  /** `extenders` are the files that led to this one. */
  async load(file: Required<SettingsFile>, origin: Origin, extenders: readonly string[]): Promise<Inherited> {
    const { settings, document } = file;
    // The registry's maintainer cannot mend a remote file, so its loose forms are not reported.
    if (!isRemote(origin.address)) this.looseForms.push(...file.looseForms);
    const chain = [...extenders, origin.address];
    let inherited: Inherited = {};
    for (const [at, entry] of [settings.extends ?? []].flat().entries()) {
      const place = document.locate(Array.isArray(settings.extends) ? ["extends", at] : ["extends"]);
      const request =
        typeof entry === "string" ? { url: entry } : { url: entry.url, sha256: entry.sha256, maxAge: entry["max-age"] };
      const address = locate(request.url, origin, place, request.sha256);
      if (chain.includes(address)) {
        throw new Refusal(
          "configuration",
          place,
          `extends makes a cycle: ${[...chain, address].join(" → ")}.`,
          "Remove one of these `extends`.",
        );
      }
      if (this.#loaded.has(address)) continue;
      if (this.#loaded.add(address).size > MAX_FILES) {
        throw new Refusal("configuration", place, `More than ${MAX_FILES} files are extended.`, "Join some of them.");
      }
      const bytes = await this.#read({ ...request, url: address }, place);
      const parent = bytes && (await parseSettings(address, bytes, this.findings));
      if (parent !== undefined) {
        inherited = merge(
          inherited,
          await this.load(parent, { address, pinned: isRemote(address) && request.sha256 !== undefined }, chain),
        );
      }
    }
    if ((settings.policy ?? settings.required ?? settings.recommended) !== undefined) {
      const { readPolicies } = await import("./policy-reader.js");
      this.policies.push(
        ...(await readPolicies(
          file,
          (reference, path) => this.#schemaFile(reference, origin, document, path),
          this.findings,
        )),
      );
    }
    return merge(inherited, settings);
  }

  async #schemaFile(
    reference: string,
    origin: Origin,
    document: Document,
    path: FieldPath,
  ): Promise<[string, Buffer] | undefined> {
    const place = document.locate(path);
    const url = locate(reference, origin, place);
    const bytes = await this.#read({ url }, place);
    return bytes && [url, bytes];
  }

  async #read(request: PolicyRequest, place: Place): Promise<Buffer | undefined> {
    const { url: address, sha256: pin } = request;
    const bytes = isRemote(address) ? await this.#fetch(request, place) : await this.#readLocal(address, place);
    if (bytes === undefined || pin === undefined || sha256(bytes) === pin) return bytes;
    // git may have checked a local file out with CRLF.
    if (!isRemote(address) && (await digest(() => withLf(bytes))) === pin) return bytes;
    throw new Refusal(
      "configuration",
      place,
      `${address} has the SHA-256 ${sha256(bytes)}, but is pinned to ${pin}.`,
      "Review what changed in it, and then update `sha256`.",
    );
  }

  async #readLocal(path: string, place: Place): Promise<Buffer> {
    const bytes = await this.tree.read(path);
    if (bytes !== undefined && (await this.tree.leavesRepository?.(path))) {
      const message = `${quote(path)} is outside the git repository, so the Action and \`publish --push\` cannot read it, and will stop.`;
      const hint = "Copy it in and commit it, or name its https address.";
      this.warnings.push(finding("configuration", place, message, hint, "warning"));
    }
    if (bytes !== undefined) return bytes;
    const [folder, name] = splitPath(path);
    const guess = didYouMean(
      name,
      (await this.tree.list(folder)).map((entry) => entry.name),
    );
    const outside = path.startsWith("../")
      ? " A file outside the git repository cannot be read from a commit: copy it in and commit it, or name its https address."
      : "";
    throw new Refusal(
      "configuration",
      place,
      `There is no file ${quote(path)}.`,
      `${guess}A path starts from the folder of the file that names it.${outside}`,
    );
  }

  async #fetch(request: PolicyRequest, place: Place): Promise<Buffer | undefined> {
    if (this.fetchPolicy === undefined) {
      throw new Refusal(
        "configuration",
        place,
        `${request.url} cannot be fetched here.`,
        "Copy it into the repository.",
      );
    }
    try {
      const { bytes, warning } = await this.fetchPolicy(request);
      if (warning !== undefined) {
        this.warnings.push(
          finding("configuration", place, warning, "Check the address, and that its host is up.", "warning"),
        );
      }
      return bytes;
    } catch (error) {
      throw error instanceof AccessionError ? new Refusal("configuration", place, error.message, error.hint) : error;
    }
  }
}

/** A reference is relative to the file that holds it, so a remote file can never name a local one. */
function locate(reference: string, from: Origin, place: Place, pin?: string): string {
  if (!isRemote(reference) && !isRemote(from.address)) {
    return posix.join(posix.dirname(from.address), reference.replaceAll("\\", "/"));
  }
  const base = isRemote(from.address) ? from.address : undefined;
  const url = URL.canParse(reference, base) ? new URL(reference, base) : undefined;
  if (url?.protocol !== "https:" && !(url?.protocol === "http:" && isLoopback(url))) {
    throw new Refusal(
      "configuration",
      place,
      `${quote(reference)} is not an https address.`,
      "Start it with `https://`, so that nobody on the way can change the policy.",
    );
  }
  if (from.pinned && pin === undefined) {
    throw new Refusal(
      "configuration",
      place,
      `This file is pinned, but ${quote(reference)}, which it names, could still change.`,
      "Write schemas inline in a pinned file, and pin what it extends.",
    );
  }
  return url.href;
}
