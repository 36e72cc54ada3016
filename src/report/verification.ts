import type { VerificationReport } from "../model/report.js";
import { count } from "../text/wording.js";
import { findingsData, json } from "./json.js";
import { purgeCommands, purgeText } from "./purge.js";
import { tally } from "./summary.js";
import { findingsText, type Paint } from "./text.js";

export function verificationText(verification: VerificationReport, paint: Paint): string {
  const { revisions, releases, findings } = verification;
  const verified = `Verified ${count(revisions, "revision")} with ${count(releases, "release")}: ${tally(findings)}.`;
  return `${findingsText(findings, paint)}${verified}${remoteOf(verification)}${historyOf(verification)}${trustOf(verification)}\n${purgeText(verification.history?.purge)}`;
}

export function verificationJson(verification: VerificationReport): string {
  const { status, revisions, releases, findings, remote, history } = verification;
  return json({
    status,
    revisions,
    releases,
    remote: remote.files > 0 ? remote : undefined,
    history: history && { removed: history.removed, commands: history.purge ? purgeCommands(history.purge) : [] },
    findings: findingsData(findings),
  });
}

function historyOf({ status, history }: VerificationReport): string {
  if (history === undefined || status === "fail") return "";
  if (history.removed === 0) return " No release is removed, so there is nothing to purge.";
  return ` No branch or tag needs a purge for ${count(history.removed, "removed release")}. Forks and pull requests were not searched.`;
}

function trustOf({ status, revisions, signed, keyChecked }: VerificationReport): string {
  if (status === "fail" || revisions === 0) return "";
  if (keyChecked) return " The newest revision is signed by a trusted key.";
  return signed ? " The newest revision is signed; `--key` checks by whom." : " The newest revision is not signed.";
}

function remoteOf({ remote: { files, fetched } }: VerificationReport): string {
  if (files === 0) return "";
  const remote = count(files, "remote file");
  return fetched ? ` It also checked ${remote}.` : ` It did not fetch ${remote}; \`--remote\` does.`;
}
