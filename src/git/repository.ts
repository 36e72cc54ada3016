import { randomUUID } from "node:crypto";
import type { Environment } from "../model/environment.js";
import { OutsideError, UsageError } from "../model/errors.js";
import { chunksOf, joinPath, type Content, type Tree, type Write } from "../model/tree.js";
import { CommitTree } from "./commit-tree.js";
import { ObjectStore } from "./object-store.js";
import { Git, gitFailure } from "./process.js";
import { credentialSettings, safeDirectoryEnvironment, type Runner } from "./runner.js";

export interface Commit {
  readonly id: string;
  readonly parents: readonly string[];
  readonly time: Date;
}

export interface NewCommit {
  readonly parent: string | undefined;
  readonly message: string;
  /** `Name <e-mail>`. */
  readonly author: string;
  readonly writes: readonly Write[];
  readonly removals: readonly string[];
}

/** From this size on, asking whether git has a file costs less than having it compress the file again. */
const MIN_LOOKUP_BYTES = 1_000_000;

const NAMES_ONLY = ["--name-only", "-z", "--no-renames", "--relative", "--no-ext-diff", "--ignore-submodules=none"];

/** Where actions/checkout keeps a token, and how it names an SSH key. */
const CREDENTIAL_SETTINGS = "^(http\\..*extraheader|core\\.sshcommand)$";

const paths = (output: string): string[] => output.split("\0").filter((path) => path !== "");

/** The local git repository around a registry. Paths are relative to the registry's root. */
export class Repository {
  readonly objects: ObjectStore;

  /** Nothing if `root` is in no repository, or git is not installed. */
  static async find(root: string, env: Environment, runner?: Runner): Promise<Repository | undefined> {
    try {
      return await Repository.open(root, env, runner);
    } catch (error) {
      if (error instanceof OutsideError) return undefined;
      throw error;
    }
  }

  static async open(root: string, env: Environment, runner?: Runner, isRetry = false): Promise<Repository> {
    // Seeking deltas between large data files can take git minutes, and several times their size in memory.
    const git = new Git(root, env).withConfig([
      ["core.bigFileThreshold", "16m"],
      ...credentialSettings(runner?.credentials),
    ]);
    const result = await git.attempt(["rev-parse", "--is-shallow-repository", "--show-prefix"]);
    if (!result.ok) {
      const safeEnv = runner && safeDirectoryEnvironment(result.stderr, runner, env);
      // Retry only once, because an old git may ignore the setting.
      if (safeEnv !== undefined && !isRetry) return Repository.open(root, safeEnv, runner, true);
      const hint =
        "Run this in a clone. In a workflow, put actions/checkout before this step, on a runner that has git.";
      throw gitFailure(`${root} is not in a git repository`, result, hint);
    }
    const [shallow, prefix = ""] = result.stdout.split("\n");
    return new Repository(git, prefix.replace(/\/$/, ""), shallow === "true");
  }

  private constructor(
    readonly git: Git,
    /** The registry's root within the repository. */
    readonly prefix: string,
    readonly shallow: boolean,
  ) {
    this.objects = new ObjectStore(git);
  }

  tree(commit: string): Tree {
    return new CommitTree(this.objects, commit, this.prefix);
  }

  /** git's one line of output; nothing if git fails. */
  async #answer(args: readonly string[]): Promise<string | undefined> {
    const { ok, stdout } = await this.git.attempt(args);
    return ok ? stdout.trim() : undefined;
  }

  /** The id of the commit that a name stands for, if that commit is here. */
  resolve(name: string): Promise<string | undefined> {
    return this.#answer(["rev-parse", "--verify", "--quiet", "--end-of-options", `${name}^{commit}`]);
  }

  /** Reads the commit object itself, which names its parents even where a shallow clone hides them. */
  async commit(name: string): Promise<Commit> {
    const id = await this.resolve(name);
    if (id === undefined && name === "HEAD") {
      throw new UsageError("This repository has no commit yet.", "Run `git add --all` and `git commit` first.");
    }
    if (id === undefined) {
      throw new UsageError(`git knows no commit "${name}".`, "Check the spelling, or run `git fetch`.");
    }
    const [header = ""] = (await this.objects.bytes(id)).toString().split("\n\n", 1);
    const parents = Array.from(header.matchAll(/^parent (\w+)$/gm), ([, parent = ""]) => parent);
    return { id, parents, time: new Date(Number(/^committer .* (\d+) \S+$/m.exec(header)?.[1] ?? 0) * 1000) };
  }

  mergeBase(a: string, b: string): Promise<string | undefined> {
    return this.#answer(["merge-base", a, b]);
  }

  async changedPaths(from: string, to: string): Promise<string[]> {
    return paths(await this.git.run(["diff", ...NAMES_ONLY, from, to, "--"]));
  }

  /** What differs between a commit and the working folder, new files included. `below` narrows the search. */
  async changedSince(commit: string, below: readonly string[] = []): Promise<string[]> {
    const lists = await Promise.all([
      this.git.run(["diff", ...NAMES_ONLY, commit, "--", ...below]),
      this.git.run(["ls-files", "-z", "--others", "--exclude-standard", "--", ...below]),
    ]);
    return lists.flatMap(paths);
  }

  /** The files below these paths that are neither tracked nor going to be. */
  async ignoredPaths(below: readonly string[]): Promise<string[]> {
    return paths(await this.git.run(["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--", ...below]));
  }

  /** Whether this is a sparse clone that keeps any file below `folder` off the disk. */
  async leavesOut(folder: string): Promise<boolean> {
    if ((await this.#answer(["config", "--bool", "core.sparseCheckout"])) !== "true") return false;
    return paths(await this.git.run(["ls-files", "-z", "-t", "--", folder])).some((line) => line.startsWith("S "));
  }

  /** The newest commit at or before `from`, by first parents, that changed `folder` and has this trailer. */
  async lastWithTrailer(from: string, trailer: string, folder: string): Promise<string | undefined> {
    const args = ["log", "--first-parent", "-1", "--format=%H", `--grep=^${trailer}: `, from, "--", folder];
    return (await this.git.run(args)) || undefined;
  }

  /** Nothing on a detached HEAD. */
  currentBranch(): Promise<string | undefined> {
    return this.#answer(["symbolic-ref", "--quiet", "--short", "HEAD"]);
  }

  /** A clone knows origin's default branch. A runner's checkout does not, but publishes from that very branch. */
  async defaultBranch(): Promise<string | undefined> {
    const ofOrigin = await this.#answer(["symbolic-ref", "--quiet", "refs/remotes/origin/HEAD"]);
    const ofCheckout = await this.#answer(["symbolic-ref", "--quiet", "HEAD"]);
    return ofOrigin?.match(/^refs\/remotes\/origin\/(.+)/)?.[1] ?? ofCheckout?.match(/^refs\/heads\/(.+)/)?.[1];
  }

  /** The configured user, as `Name <e-mail>`. */
  async user(): Promise<string | undefined> {
    return /^.*>/.exec((await this.git.attempt(["var", "GIT_COMMITTER_IDENT"])).stdout)?.[0];
  }

  /** Whether the repository's own configuration, or a file that it includes, lets git sign in. */
  async hasStoredCredentials(): Promise<boolean> {
    const args = ["config", "--local", "--includes", "--name-only", "--get-regexp", CREDENTIAL_SETTINGS];
    return (await this.git.attempt(args)).ok;
  }

  /** Makes a commit of exactly these bytes, in one process, and touches no branch, staged change or working file. */
  createCommit(commit: NewCommit): Promise<string> {
    return this.git.run(["fast-import", "--quiet", "--done", "--date-format=now"], this.#importStream(commit));
  }

  async *#importStream({ parent, message, author, writes, removals }: NewCommit): AsyncGenerator<Uint8Array | string> {
    const ref = `refs/accession/${randomUUID()}`;
    const quoted = (path: string): string =>
      `"${joinPath(this.prefix, path).replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
    yield `commit ${ref}\nmark :1\ncommitter ${author} now\ndata ${Buffer.byteLength(message)}\n${message}\n`;
    if (parent !== undefined) yield `from ${parent}\n`;
    for (const path of removals) yield `D ${quoted(path)}\n`;
    for (const { path, size, content, sha256 } of writes) {
      const id =
        size < MIN_LOOKUP_BYTES || Buffer.isBuffer(content) ? undefined : await this.#knownBlob(content, sha256);
      if (id !== undefined) {
        yield `M 100644 ${id} ${quoted(path)}\n`;
        continue;
      }
      yield `M 100644 inline ${quoted(path)}\ndata ${size}\n`;
      yield* chunksOf(content);
      yield "\n";
    }
    // The reset keeps the ref from ever being created.
    yield `\nget-mark :1\nreset ${ref}\n\ndone\n`;
  }

  /** The id of these bytes if git has them, as it does for a file that is published from a commit. */
  async #knownBlob(content: Content, sha256: string | undefined): Promise<string | undefined> {
    const streamed = sha256 === undefined ? undefined : this.objects.streamedId(sha256);
    if (streamed !== undefined) return streamed;
    const id = await this.git.run(["hash-object", "--stdin", "--no-filters"], chunksOf(content));
    return (await this.git.attempt(["cat-file", "-e", id])).ok ? id : undefined;
  }

  /** Moves the checkout to `commit`, replacing `folder` and keeping other local changes. False if those are in the way. */
  async moveTo(commit: string, folder: string): Promise<boolean> {
    // git hashes freshly written files again, and compresses those above the threshold as it does. This is its default.
    const git = this.git.withConfig([["core.bigFileThreshold", "512m"]]);
    await git.attempt(["checkout", "--quiet", commit, "--", folder]);
    return (await git.attempt(["reset", "--quiet", "--keep", commit])).ok;
  }
}
