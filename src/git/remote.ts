import { randomUUID } from "node:crypto";
import { gitFailure, type Git } from "./process.js";
import type { Repository } from "./repository.js";

/** Why a push is refused, and how hosts say it. Most refusals also mention a declined hook, so the first match counts. */
const REFUSALS = [
  ["oversized", /GH001|file size limit|larger than the allowed size|exceeds maximum allowed size|HTTP 413/i],
  ["secret", /GH009|push protection|cannot contain secrets|secrets? detected/i],
  ["unsigned", /verified signatures?|must be signed|signed commits/i],
  ["protected", /GH006|GH013|protected branch|rule violations/i],
  ["declined", /hook declined/i],
  // Someone else pushed first.
  [
    "behind",
    /\(fetch first\)|\(non-fast-forward\)|cannot lock ref|failed to (update ref|lock)|incorrect old value|reference already exists/i,
  ],
  [
    "denied",
    /error: 40[13]|permission.* denied|access.* (denied|not granted)|authentication failed|could not read (username|password)|not allowed to/i,
  ],
] as const;

export interface PushRefusal {
  readonly result: (typeof REFUSALS)[number][0] | "failed";
  /** In the host's own words. */
  readonly reason: string;
}

export type PushOutcome = { readonly result: "pushed" } | PushRefusal;

const USUAL_CHANGE_DEPTH = 50;
/** As `--unshallow`, which however fails if an earlier fetch has already brought everything. */
const UNSHALLOW = "--depth=2147483647";

const ACCESS_HINT = "Check that the remote `origin` can be reached, and that the token or credentials may read it.";

/** The remote `origin`. */
export class Remote {
  readonly #git: Git;

  /** With `tipsOnly`, a shallow clone fetches single commits and stays shallow. */
  constructor(
    readonly repository: Repository,
    private readonly options: { readonly tipsOnly?: boolean } = {},
  ) {
    this.#git = repository.git;
  }

  async exists(): Promise<boolean> {
    return (await this.#git.attempt(["remote", "get-url", "origin"])).ok;
  }

  /** Without the password or token that a web address may hold. Nothing if the clone has no origin. */
  async address(): Promise<string | undefined> {
    const { ok, stdout } = await this.#git.attempt(["remote", "get-url", "origin"]);
    return ok ? stdout.trim().replace(/^(https?:\/\/)[^/]*@/, "$1") : undefined;
  }

  /** Fetches every branch and tag, and changes no ref. Gives their ids by name, and the default branch's as `HEAD`. */
  async fetchAllTips(): Promise<Map<string, string>> {
    if (!(await this.exists())) return new Map();
    const listed = await this.#git.attempt(["ls-remote", "origin"]);
    if (!listed.ok) throw gitFailure("The branches could not be listed", listed, ACCESS_HINT);
    const refs = listed.stdout.matchAll(/^(\w+)\t(HEAD|refs\/(?:heads|tags)\/[^^\n]+)$/gm);
    const tips = new Map(Array.from(refs, ([, id = "", name = ""]) => [name, id]));
    if (tips.size === 0) return tips;
    const fetched = await this.#git.attempt([...this.#fetch(), "--stdin"], [[...tips.values()].join("\n")]);
    if (!fetched.ok) throw gitFailure("The branches and tags could not be fetched", fetched, ACCESS_HINT);
    return tips;
  }

  /** The names of its branches. None if the clone has no origin. */
  async branches(): Promise<string[]> {
    const result = await this.#git.attempt(["ls-remote", "--heads", "origin"]);
    if (!result.ok && (await this.exists())) throw gitFailure("The branches could not be listed", result, ACCESS_HINT);
    return Array.from(result.stdout.matchAll(/\trefs\/heads\/(.+)/g), ([, name = ""]) => name);
  }

  /** The commit at a branch's tip; nothing if there is no such branch. */
  async fetchBranch(branch: string): Promise<string | undefined> {
    // A ref of its own, because FETCH_HEAD is shared with whatever else runs in this clone.
    const ref = `refs/accession/${randomUUID()}`;
    const result = await this.#git.attempt([...this.#fetch(), `refs/heads/${branch}:${ref}`]);
    if (/couldn't find remote ref/i.test(result.stderr)) return undefined;
    if (!result.ok) throw gitFailure(`The branch ${branch} could not be fetched`, result, ACCESS_HINT);
    const tip = await this.repository.resolve(ref);
    await this.#git.run(["update-ref", "-d", ref]);
    return tip;
  }

  /** Makes sure that a commit is here. `role` names it in the error. `meanwhile` runs only during a fetch. */
  async fetchCommit(id: string, role: string, meanwhile?: () => Promise<unknown>): Promise<void> {
    if ((await this.repository.resolve(id)) !== undefined) return;
    const [result] = await Promise.all([this.#git.attempt([...this.#fetch(), id]), meanwhile?.()]);
    if (!result.ok) throw gitFailure(`The ${role} ${id} could not be fetched`, result, ACCESS_HINT);
  }

  /** Brings in up to `depth` commits of history, if only tips have been fetched. Returns whether it did. */
  async deepen(id: string, depth: number): Promise<boolean> {
    return this.#tipsOnly && (await this.#git.attempt([...this.#fetch(depth), id])).ok;
  }

  get #tipsOnly(): boolean {
    return this.options.tipsOnly === true && this.repository.shallow;
  }

  /** Makes sure that all commits of `head` that `base` lacks are here. Most changes have only a few. */
  async fetchCommitsSince(base: string, head: string): Promise<void> {
    // In a shallow clone, the oldest commits seem to have no parent.
    const isCutOff = async (): Promise<boolean> =>
      this.repository.shallow && (await this.#git.run(["rev-list", "--max-parents=0", head, `^${base}`])) !== "";
    if (await isCutOff()) await this.deepen(head, USUAL_CHANGE_DEPTH);
    if (await isCutOff()) await this.fetchHistory([base, head]);
  }

  /** Fetches the whole history of these commits. */
  async fetchHistory(ids: readonly string[]): Promise<void> {
    if (!this.repository.shallow) return;
    const result = await this.#git.attempt(["fetch", "--quiet", "--no-tags", UNSHALLOW, "origin", ...ids]);
    if (!result.ok) throw gitFailure("The history back to the base could not be fetched", result, ACCESS_HINT);
  }

  /** Naming HEAD spares a checkout that has no refs from downloading again all that it has. */
  #fetch(commits = 1): string[] {
    const depth = this.#tipsOnly ? [`--depth=${commits}`, "--negotiation-tip=HEAD"] : [];
    return ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules", "--no-auto-gc", ...depth, "origin"];
  }

  /** Never forces. */
  async push(commit: string, branch: string): Promise<PushOutcome> {
    const result = await this.#git.attempt([
      "push",
      "--porcelain",
      "--no-follow-tags",
      "origin",
      `${commit}:refs/heads/${branch}`,
    ]);
    if (result.ok) return { result: "pushed" };
    const output = `${result.stderr}\n${result.stdout}`;
    const { message: reason } = gitFailure(`The push to ${branch} was refused`, {
      ...result,
      stderr: output.replace(/^(hint:|Done$|To ).*/gm, "").replace(/^remote:/gm, ""),
    });
    return { result: REFUSALS.find(([, wording]) => wording.test(output))?.[0] ?? "failed", reason };
  }
}
