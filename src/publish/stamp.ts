import { Repository, type Commit } from "../git/repository.js";
import type { Environment } from "../model/environment.js";
import { UsageError } from "../model/errors.js";
import { timestamp } from "../model/release.js";
import { quote } from "../text/wording.js";
import type { Stamp } from "./revision.js";

export interface Clock {
  /** The value of `SOURCE_DATE_EPOCH`. */
  readonly epoch: string | undefined;
  readonly now: Date;
}

/** The same input gives the same bytes, so the clock is the last resort. */
export function stampOf(commit: Commit | undefined, { epoch, now }: Clock): Stamp {
  if (epoch && !/^\d{1,11}$/.test(epoch)) {
    throw new UsageError(
      `SOURCE_DATE_EPOCH is ${quote(epoch)}; expected whole seconds since 1970.`,
      "Set it as in `SOURCE_DATE_EPOCH=1767225600`, or unset it.",
    );
  }
  return {
    time: timestamp(epoch ? new Date(Number(epoch) * 1000) : (commit?.time ?? now)),
    commit: commit?.id ?? null,
  };
}

/** The stamp for publishing from a folder, which need not be in a repository. */
export async function localStamp(root: string, env: Environment, clock: Clock): Promise<Stamp> {
  const repository = await Repository.find(root, env);
  const head = await repository?.resolve("HEAD");
  return stampOf(head === undefined ? undefined : await repository?.commit(head), clock);
}
