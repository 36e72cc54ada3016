import { proxyFrom } from "../http/connection.js";
import { Http } from "../http/http.js";
import { readGivenFile } from "../files/given-file.js";
import { OutsideError } from "../model/errors.js";
import type { Publication } from "../model/report.js";
import { updateFolder } from "../publish/folder.js";
import { planImport } from "../publish/import.js";
import type { Planned } from "../publish/plan.js";
import type { Signing } from "../publish/signing.js";
import { isUrl } from "../text/links.js";
import type { Context } from "./shared/context.js";
import { stampedSnapshot } from "./shared/working-folder.js";

const MAX_ANSWER_BYTES = 400_000_000;

export interface ImportOptions extends Signing {
  /** The file or URL with AVPR's answer to `api/v1/packages`. */
  readonly origin: string;
}

export async function importReleases(context: Context, options: ImportOptions): Promise<Publication> {
  const { origin, dryRun, signingKey } = options;
  const answer = await readAnswer(context, origin);
  const plan = async (): Promise<Planned> => {
    const { snapshot, stamp } = await stampedSnapshot(context, undefined);
    return planImport(snapshot, origin, answer, stamp, { dryRun, signingKey });
  };
  const { publication } = await (dryRun ? plan() : updateFolder(context.root, plan, context.progress));
  return publication;
}

async function readAnswer({ cwd, env }: Context, origin: string): Promise<Buffer> {
  if (!isUrl(origin)) return readGivenFile(cwd, origin);
  const answer = await new Http({ proxy: proxyFrom(env) }).read(origin, MAX_ANSWER_BYTES);
  if (answer !== undefined) return answer;
  throw new OutsideError(`${origin} was not found.`, "Give the whole address, ending in `/api/v1/packages`.");
}
