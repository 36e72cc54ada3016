import { join } from "node:path";
import satisfies from "semver/functions/satisfies.js";
import { NotFoundError, RemovedError } from "../../client/resolution.js";
import { relativePath } from "../../files/given-file.js";
import { AccessionError } from "../../model/errors.js";
import { languageOf } from "../../model/language.js";
import { byVersionDescending } from "../../model/version.js";
import { shellWord } from "../../text/wording.js";
import { requestFor } from "./connect.js";
import type { Context } from "./context.js";
import { lookUpName } from "./look-up-name.js";

/** No index lists a script before it is merged, so its author is told to run the file. Other errors pass through. */
export async function pointingAtStaged(context: Context, wanted: string, error: unknown): Promise<unknown> {
  if (!(error instanceof NotFoundError) || error instanceof RemovedError) return error;
  const staged = await stagedScript(context, wanted);
  if (staged === undefined) return error;
  const path = shellWord(relativePath(context.cwd, join(context.root, staged)));
  return new NotFoundError(error.message, `To run the script that is staged here, give its path instead: \`${path}\`.`);
}

/** The path of the highest unpublished script that fits `name[@range]`. */
async function stagedScript(context: Context, wanted: string): Promise<string | undefined> {
  const { name, range } = requestFor(wanted);
  try {
    const { packages, releases } = await lookUpName(context, name);
    return packages
      .filter(({ ending }) => languageOf(ending) !== undefined)
      .filter(({ version }) => !releases.some((release) => release.version === version))
      .sort(byVersionDescending)
      .find(({ version }) => range === "latest" || satisfies(version, range))?.path;
  } catch (error) {
    // A fault in this folder must not hide the registry's answer.
    if (error instanceof AccessionError) return undefined;
    throw error;
  }
}
