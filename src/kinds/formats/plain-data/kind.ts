import { PACKAGE_SETTINGS } from "../../../model/release.js";
import type { DataKind } from "../../data-package/data-kind.js";
import { readCitationFile } from "./citation-file.js";
import { readFrictionless } from "./frictionless.js";

/** Any files, described by `package.yml`, and by a `CITATION.cff` or `datapackage.json` for the fields that it lacks. */
export const plainData: DataKind = {
  id: "data",
  recognises: () => true,
  creditFiles: /^(citation\.cff|datapackage\.json)$/i,
  async read(folder) {
    if (folder.file(PACKAGE_SETTINGS) === undefined) {
      const misnamed = folder.paths.find((path) => /^package\.ya?ml(\.txt)?$/i.test(path));
      const hint =
        misnamed === undefined
          ? `Add \`${PACKAGE_SETTINGS}\` with a line \`Summary: <what this is>\`. A validation script belongs next to this folder, not in it.`
          : `Rename ${misnamed} to \`${PACKAGE_SETTINGS}\`.`;
      folder.report(
        "layout",
        folder.place(),
        `This folder has no ${PACKAGE_SETTINGS}, and no manifest of a known format.`,
        hint,
      );
    }
    // Of two that state a field, the later wins.
    const sources = [await readFrictionless(folder), await readCitationFile(folder)];
    const given = sources.flatMap((fields) => Object.entries(fields ?? {})).filter(([, value]) => value !== undefined);
    return { fields: Object.fromEntries(given) };
  },
  scaffold: ({ name }) => ({
    "README.md": `# ${name}\n\nSay here how the data was collected, and what each column means.\n`,
    "data.csv": "sample,value\nexample,1\n",
  }),
};
