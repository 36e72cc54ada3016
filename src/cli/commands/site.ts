import { check, reportOf } from "../../check/check.js";
import { currentContent } from "../../publish/content.js";
import { json } from "../../report/json.js";
import { buildSite } from "../../site/build.js";
import { byteSize, count } from "../../text/wording.js";
import type { Formatted } from "../command.js";
import type { IndexBranchOption } from "../index-branch.js";
import { workingSnapshot } from "../snapshot.js";
import type { Terminal } from "../terminal.js";

interface SiteOptions extends Formatted, IndexBranchOption {
  readonly out: string;
  readonly url?: string;
}

export async function siteCommand(terminal: Terminal, options: SiteOptions): Promise<number> {
  const { root, progress } = terminal;
  const snapshot = await workingSnapshot(terminal, options);
  const verdict = await check(snapshot, progress);
  const { status, pending } = reportOf(verdict);
  if (status === "fail") terminal.note("Staged packages with errors are left out. `accession check` lists them.");
  if (pending.length > 0)
    terminal.note(
      `${count(pending.length, "pending release")} will show as previews until \`accession publish\` has run.`,
    );
  const { url, repository } = snapshot.configuration.settings;
  const out = terminal.path(options.out);
  const built = await buildSite(
    await currentContent(snapshot, verdict),
    { root, out, staging: snapshot.staging, url: options.url ?? url, repository },
    progress,
  );
  for (const warning of built.warnings) terminal.note(`warning: ${warning}`);
  const text = `Built the site in ${out}: ${count(built.files, "file")}, ${byteSize(built.bytes)}.\nTo see it, run \`${terminal.command} serve\` and open the address that it prints.\n`;
  terminal.print(options.format === "json" ? json({ out, ...built }) : text);
  return 0;
}
