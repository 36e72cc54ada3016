import { readFileSync } from "node:fs";
import type { ProposedCommits } from "../git/proposed-change.js";
import { UsageError } from "../model/errors.js";
import { isRecord } from "../model/json-schema.js";
import type { Inputs } from "./inputs.js";

/** What this run is to do. */
export type Task = RegistryTask | { readonly kind: "run" };

export type RegistryTask = CheckProposal | Publish | { readonly kind: "check" | "skip"; readonly why: string };

export interface CheckProposal extends ProposedCommits {
  readonly number: number | undefined;
  readonly author: string | undefined;
}

export interface Publish {
  readonly kind: "publish";
  readonly branch: string;
  /** The branch's tip before the push that started this run. */
  readonly before: string | undefined;
}

/** What started this run. */
class RunEvent {
  readonly name = process.env.GITHUB_EVENT_NAME ?? "";
  readonly ref = process.env.GITHUB_REF ?? "";
  readonly branch = /^refs\/heads\/(.+)$/.exec(this.ref)?.[1];
  readonly isProposal = this.name === "pull_request" || this.name === "merge_group";
  readonly #payload: unknown;

  constructor(path = process.env.GITHUB_EVENT_PATH) {
    this.#payload = path ? JSON.parse(readFileSync(path, "utf8")) : {};
  }

  field(path: string): unknown {
    return path.split(".").reduce((node, key) => (isRecord(node) ? node[key] : undefined), this.#payload);
  }

  text(path: string, form = /./): string | undefined {
    const value = this.field(path);
    return typeof value === "string" && form.test(value) ? value : undefined;
  }

  /** A ref that did not exist has an id of zeros. */
  commit(path: string): string | undefined {
    return this.text(path, /^(?!0+$)([0-9a-f]{40}|[0-9a-f]{64})$/);
  }
}

export function readTask(mode: Inputs["mode"]): Task {
  const event = new RunEvent();
  refuseUnsafeEvent(event);
  if (mode === "publish") refuseUnpublishable(event);
  if (event.name === "push" && event.field("deleted") === true) {
    return { kind: "skip", why: "this push deleted its branch or tag" };
  }
  if (mode === "run") return { kind: "run" };
  if (event.isProposal) return proposalOf(event);
  const why = whyNotPublish(mode, event);
  if (why !== undefined || event.branch === undefined) return { kind: "check", why: why ?? "this is no branch" };
  return { kind: "publish", branch: event.branch, before: event.commit("before") };
}

function refuseUnsafeEvent({ name, ref }: RunEvent): void {
  if (name === "pull_request_target" || name === "workflow_run") {
    throw new UsageError(
      `accession does not run on ${name}. That event holds secrets and a token that can write, and it checks out the default branch, so the check would pass without seeing the pull request.`,
      "Use `on: pull_request`, which works for forks with a read-only token.",
    );
  }
  if (ref.startsWith("refs/pull/") && name !== "pull_request") {
    const message = `On ${name}, a pull request would be judged by its own index and configuration.`;
    throw new UsageError(message, "Use `on: pull_request`.");
  }
}

function refuseUnpublishable({ isProposal, branch, ref }: RunEvent): void {
  if (!isProposal && branch !== undefined) return;
  const subject = isProposal ? "a change that is not merged yet" : `${ref}, which is no branch`;
  const hint = "Publish on a push to the default branch, or use `mode: auto`.";
  throw new UsageError(`mode is publish, but this run is for ${subject}.`, hint);
}

function proposalOf(event: RunEvent): CheckProposal {
  const run = process.env.GITHUB_SHA;
  if (event.name === "merge_group") {
    const head = event.commit("merge_group.head_sha");
    const base = event.commit("merge_group.base_sha");
    return { kind: "merge-group", run, head, base, number: undefined, author: undefined };
  }
  const number = event.field("pull_request.number") ?? event.field("number");
  return {
    kind: "pull-request",
    run,
    head: event.commit("pull_request.head.sha"),
    base: event.commit("pull_request.base.sha"),
    number: typeof number === "number" ? number : undefined,
    author: event.text("pull_request.user.login"),
  };
}

function whyNotPublish(mode: Inputs["mode"], event: RunEvent): string | undefined {
  if (mode === "publish") return undefined;
  if (mode === "check") return "mode is check";
  if (event.name === "schedule") return "a scheduled run publishes only with `mode: publish`";
  if (event.name !== "push" && event.name !== "workflow_dispatch") return "this is neither a push nor a manual run";
  if (event.branch !== event.text("repository.default_branch")) return "this is not the default branch";
  return event.field("repository.fork") === true ? "this repository is a fork" : undefined;
}
