/** What to do about a refused push. */
import type { PushRefusal } from "../git/remote.js";

export interface PushSetup {
  /** The branch that holds the index, if it has one of its own. */
  readonly indexBranch: string | undefined;
  /** Whether this is a workflow's run, which has inputs where a command has flags. */
  readonly inWorkflow: boolean;
}

const NOTHING_LOST = "Nothing is lost: run again, and all that is pending is published.";

export function remedyFor({ result, reason }: PushRefusal, { indexBranch, inWorkflow }: PushSetup): string {
  // GitHub numbers its refusals.
  const isGitHub = /\bGH\d{3}\b/.test(reason);
  const exemption =
    indexBranch === undefined
      ? "set `index-branch` in accession.yml to keep the index on a branch of its own, which the rule leaves out"
      : `leave ${indexBranch} out of the rule, and protect it only against deletion and force pushes`;

  switch (result) {
    case "oversized": {
      const limit = isGitHub
        ? "GitHub takes 100 MB in a file and 2 GB in a push."
        : "The host's administrators can raise it.";
      return `A file or the push is past the host's limit on size. ${limit} Take the file that is named out of the commits to be pushed, or publish fewer packages at a time by setting \`Publish: false\` in the others.`;
    }
    case "secret": {
      const allow = isGitHub ? "open GitHub's link above and allow it" : "have the host's administrators allow it";
      return `The host found a secret in the file that it names. Revoke the secret, and take it out of the staged package, which is not published yet. If it is no secret, ${allow}.`;
    }
    case "unsigned":
      return `The branch takes only signed commits, and the index's commits are not signed: a signing key signs revisions. To publish, ${exemption}.`;
    case "protected":
      return `The branch is protected. Either ${bypass(isGitHub, inWorkflow)}, or ${exemption}.`;
    case "declined":
      return `A hook on the host declined the push. Mend what it says, or ask the host's administrators. ${NOTHING_LOST}`;
    case "denied": {
      const grant = inWorkflow
        ? "The token may not write. The default one needs `permissions: contents: write` on the job."
        : "Check that git signs in as someone who may write to the repository.";
      return `${grant} ${NOTHING_LOST}`;
    }
    case "behind":
      return `Others pushed first on every attempt. ${NOTHING_LOST}`;
    case "failed":
      return `Mend what git reports. ${NOTHING_LOST}`;
  }
}

function bypass(isGitHub: boolean, inWorkflow: boolean): string {
  if (!inWorkflow) return "let the account that pushes bypass the rule";
  return isGitHub
    ? "let the GitHub App behind `token` bypass the rule, which the default token cannot"
    : "let the account behind `token` bypass the rule";
}
