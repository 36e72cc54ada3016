import { once } from "node:events";
import { plannedContent } from "../../publish/content.js";
import { planPublication } from "../../publish/plan.js";
import { localStamp } from "../../publish/stamp.js";
import { reportText } from "../../report/text.js";
import { siteFiles } from "../../site/files.js";
import { serve } from "../../site/server.js";
import type { IndexBranchOption } from "../index-branch.js";
import { workingSnapshot } from "../snapshot.js";
import type { Terminal } from "../terminal.js";

export async function serveCommand(
  terminal: Terminal,
  options: IndexBranchOption & { readonly port: number },
): Promise<number> {
  const { root, env, clock, progress } = terminal;
  const snapshot = await workingSnapshot(terminal, options);
  const plan = await planPublication(snapshot, await localStamp(root, env, clock), { dryRun: true, progress });
  terminal.printError(reportText(plan.publication.report, terminal.paint));
  const registry = await plannedContent(plan);
  const { server, url } = await serve(options.port, (address) =>
    siteFiles(registry, { url: address, repository: registry.settings.repository, staging: snapshot.staging }),
  );
  terminal.print(`Serving at ${url}/\n`);
  terminal.note(
    "This is the site as it would be after publishing; nothing is written. Ctrl+C stops it. Start it again to see later edits.",
  );
  await once(server, "close");
  return 0;
}
