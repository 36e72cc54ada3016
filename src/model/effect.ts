import type { Difference } from "./comparison.js";

/** What a merge can do, in the order of a report. */
export const ACTIONS = [
  "erase",
  "remove",
  "release",
  "workflow",
  "setting",
  "yank",
  "unyank",
  "deprecate",
  "undeprecate",
  "correct",
  "uncorrect",
  "move",
  "file",
] as const;

export type Action = (typeof ACTIONS)[number];

/** One thing that a merge does. */
export interface Effect {
  readonly action: Action;
  /** A release's id, a package's name, a setting or a path. */
  readonly subject: string;
  /** A release's summary, or the reason that users will be given. */
  readonly text?: string;
  readonly differences?: readonly Difference[];
}

export function isPermanent({ action }: Effect): boolean {
  return action === "release" || action === "remove" || action === "erase";
}
