import type { VerificationReport } from "../model/report.js";
import { count } from "../text/wording.js";
import { findingsData, json } from "./json.js";
import { tally } from "./summary.js";
import { findingsText, type Paint } from "./text.js";

export function verificationText(verification: VerificationReport, paint: Paint): string {
  const { revisions, releases, findings } = verification;
  const verified = `Verified ${count(revisions, "revision")} with ${count(releases, "release")}: ${tally(findings)}.`;
  return `${findingsText(findings, paint)}${verified}${remoteOf(verification)}${trustOf(verification)}\n`;
}

export function verificationJson({ status, revisions, releases, findings, remote }: VerificationReport): string {
  return json({
    status,
    revisions,
    releases,
    remote: remote.files > 0 ? remote : undefined,
    findings: findingsData(findings),
  });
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
