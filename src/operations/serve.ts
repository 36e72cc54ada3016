import { once } from "node:events";
import type { Report } from "../model/report.js";
import { plannedContent } from "../publish/content.js";
import { planPublication } from "../publish/plan.js";
import { siteFiles } from "../site/build/files.js";
import { serve } from "../site/server.js";
import type { Context, IndexBranchOption } from "./shared/context.js";
import { defaultBranch } from "./shared/repository.js";
import { stampedSnapshot } from "./shared/working-folder.js";

export interface ServeOptions extends IndexBranchOption {
  readonly port: number;
}

export interface RunningSite {
  readonly url: string;
  /** The check of what it shows. */
  readonly report: Report;
  readonly closed: Promise<unknown>;
}

/** Serves the site as it would be after publishing, and writes nothing. */
export async function serveSite(context: Context, options: ServeOptions): Promise<RunningSite> {
  const { snapshot, stamp } = await stampedSnapshot(context, options.indexBranch);
  const plan = await planPublication(snapshot, stamp, {
    dryRun: true,
    strict: false,
    onError: undefined,
    signingKey: undefined,
    progress: context.progress,
  });
  const content = await plannedContent(plan);
  const branch = await defaultBranch(context);
  const { server, url } = await serve(options.port, (address) =>
    siteFiles(
      content,
      { url: address, repository: content.settings.repository, staging: snapshot.staging, branch },
      context.warn,
    ),
  );
  return { url, report: plan.publication.report, closed: once(server, "close") };
}
