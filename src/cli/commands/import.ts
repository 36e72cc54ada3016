import { Http } from "../../client/http.js";
import { isUrl } from "../../client/location.js";
import { OutsideError } from "../../model/errors.js";
import { updateFolder } from "../../publish/folder.js";
import { planImport } from "../../publish/import.js";
import type { Planned } from "../../publish/plan.js";
import { localStamp } from "../../publish/stamp.js";
import { signingKey } from "../keys.js";
import { workingSnapshot } from "../snapshot.js";
import type { Terminal } from "../terminal.js";
import { printPublication, type PublishOptions } from "./publish.js";

const MAX_ANSWER_BYTES = 400_000_000;

export async function importCommand(
  terminal: Terminal,
  options: PublishOptions,
  [origin = ""]: string[],
): Promise<number> {
  const { root, env, clock, progress } = terminal;
  const answer = isUrl(origin)
    ? await new Http(terminal.http).read(origin, MAX_ANSWER_BYTES)
    : terminal.readFile(origin);
  if (answer === undefined)
    throw new OutsideError(`${origin} was not found.`, "Give the whole address, ending in `/api/v1/packages`.");
  const stamp = await localStamp(root, env, clock);
  const signing = { dryRun: options.dryRun, signingKey: signingKey(terminal, options.signingKey) };
  const plan = async (): Promise<Planned> =>
    planImport(await workingSnapshot(terminal, {}), origin, answer, stamp, signing);
  const { publication } = await (options.dryRun ? plan() : updateFolder(root, plan, progress));
  const status = printPublication(terminal, publication, options);
  if (status === 0 && !options.dryRun)
    terminal.note(
      "Next, `accession check` shows whether any staged file differs from what AVPR published. Then commit index/.",
    );
  return status;
}
