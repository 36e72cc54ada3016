import { readFileSync } from "node:fs";
import { UsageError } from "../model/errors.js";
import { isRecord } from "../model/json-schema.js";
import type { Inputs } from "./inputs.js";

export interface PullRequest {
  readonly kind: "pull-request";
  readonly number: number | undefined;
  readonly author: string | undefined;
  readonly head: string | undefined;
  readonly base: string | undefined;
}

export interface MergeGroup {
  readonly kind: "merge-group";
  readonly head: string | undefined;
  readonly base: string | undefined;
}

export interface Publishing {
  readonly kind: "publish";
  readonly branch: string;
  /** The branch's tip before the push that started this run. */
  readonly before: string | undefined;
}

/** What this run is to do. */
export type Task =
  | PullRequest
  | MergeGroup
  | Publishing
  | { readonly kind: "check"; readonly why: string }
  | { readonly kind: "skip"; readonly why: string };

export function readTask(mode: Inputs["mode"]): Task {
  const { GITHUB_EVENT_NAME: event = "", GITHUB_EVENT_PATH: eventPath, GITHUB_REF: ref = "" } = process.env;
  if (event === "pull_request_target" || event === "workflow_run") {
    throw new UsageError(
      `accession does not run on ${event}. That event holds secrets and a token that can write, and it checks out the default branch, so the check would pass without seeing the pull request.`,
      "Use `on: pull_request`, which works for forks with a read-only token.",
    );
  }
  if (ref.startsWith("refs/pull/") && event !== "pull_request") {
    throw new UsageError(
      `On ${event}, a pull request would be judged by its own index and configuration.`,
      "Use `on: pull_request`.",
    );
  }
  const payload: unknown = eventPath ? JSON.parse(readFileSync(eventPath, "utf8")) : {};
  const field = (path: string): unknown =>
    path.split(".").reduce((node, key) => (isRecord(node) ? node[key] : undefined), payload);
  const text = (path: string, form = /./): string | undefined => {
    const value = field(path);
    return typeof value === "string" && form.test(value) ? value : undefined;
  };
  // A ref that did not exist has an id of zeros.
  const commit = (path: string): string | undefined => text(path, /^(?!0+$)([0-9a-f]{40}|[0-9a-f]{64})$/);

  const branch = /^refs\/heads\/(.+)$/.exec(ref)?.[1];
  const proposed = event === "pull_request" || event === "merge_group";
  if (mode === "publish" && (proposed || branch === undefined)) {
    throw new UsageError(
      `mode is publish, but this run is for ${proposed ? "a change that is not merged yet" : `${ref}, which is no branch`}.`,
      "Publish on a push to the default branch, or use `mode: auto`.",
    );
  }
  if (event === "pull_request") {
    const number = field("pull_request.number") ?? field("number");
    return {
      kind: "pull-request",
      number: typeof number === "number" ? number : undefined,
      author: text("pull_request.user.login"),
      head: commit("pull_request.head.sha"),
      base: commit("pull_request.base.sha"),
    };
  }
  if (event === "merge_group")
    return { kind: "merge-group", head: commit("merge_group.head_sha"), base: commit("merge_group.base_sha") };
  if (event === "push" && field("deleted") === true)
    return { kind: "skip", why: "this push deleted its branch or tag" };

  const obstacles: [boolean, string][] = [
    [mode === "check", "mode is check"],
    [mode === "auto" && event !== "push" && event !== "workflow_dispatch", "this is neither a push nor a manual run"],
    [mode === "auto" && branch !== text("repository.default_branch"), "this is not the default branch"],
    [mode === "auto" && field("repository.fork") === true, "this repository is a fork"],
  ];
  const why = obstacles.find(([applies]) => applies)?.[1];
  return why === undefined && branch !== undefined
    ? { kind: "publish", branch, before: commit("before") }
    : { kind: "check", why: why ?? "this is no branch" };
}
