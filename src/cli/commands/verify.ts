import { isUrl, openLocation } from "../../client/location.js";
import { probeRoutes } from "../../client/route-probe.js";
import { UsageError } from "../../model/errors.js";
import { hasErrors } from "../../model/finding.js";
import { findingsData, json } from "../../report/json.js";
import { tally } from "../../report/summary.js";
import { findingsText } from "../../report/text.js";
import { releasesIn } from "../../store/chain.js";
import { HEAD } from "../../store/layout.js";
import { verifyIndex } from "../../store/verify.js";
import { count } from "../../text/wording.js";
import type { Formatted } from "../command.js";
import { indexOnBranch, type IndexBranchOption } from "../index-branch.js";
import { trustedKeys } from "../keys.js";
import type { Terminal } from "../terminal.js";

interface VerifyOptions extends Formatted, IndexBranchOption {
  readonly key?: string[];
}

export async function verifyCommand(
  terminal: Terminal,
  options: VerifyOptions,
  [where = terminal.root]: string[],
): Promise<number> {
  const location = openLocation(where, terminal.http, terminal.cwd);
  const source = (await indexOnBranch(terminal, options)) ?? location;
  const trusted = await trustedKeys(terminal, options.key);
  terminal.note(`Verifying ${location.base}`);
  const { chain, findings } = await verifyIndex(source, { trusted, progress: terminal.progress });
  if (isUrl(where)) findings.push(...(await probeRoutes(location, chain)));
  const revisions = chain.revisions.length;
  if (
    revisions === 0 &&
    (await source.read(HEAD)) === undefined &&
    !findings.some(({ file }) => file.startsWith("index/rev-"))
  ) {
    throw new UsageError(
      `There is no index at ${location.address("index")}.`,
      "Give the registry's root, which holds index/. A new registry has none until its first publish.",
    );
  }
  const releases = releasesIn(chain).length;
  const failed = hasErrors(findings);
  const trust = failed
    ? ""
    : trusted.length > 0
      ? " The newest revision is signed by a trusted key."
      : " No --key was given, so who signed it was not checked.";
  terminal.print(
    options.format === "json"
      ? json({ status: failed ? "fail" : "pass", revisions, releases, findings: findingsData(findings) })
      : `${findingsText(findings, terminal.paint)}Verified ${count(revisions, "revision")} with ${count(releases, "release")}: ${tally(findings)}.${trust}\n`,
  );
  return failed ? 1 : 0;
}
