import { PACKAGE_SETTINGS } from "../../../model/release.js";
import { INVESTIGATION } from "../../../tables/isa.js";
import { mergedFields, type DataKind, type Description } from "../../data-package/data-kind.js";
import { PackageFolder } from "../../data-package/package-folder.js";
import { readCitationFile } from "./citation-file.js";
import { readFrictionless } from "./frictionless.js";

/** Any files, described by `package.yml`, and by a `CITATION.cff` or `datapackage.json` for the fields that it lacks. */
export const plainData: DataKind = {
  id: "data",
  recognises: () => true,
  creditFiles: /^(citation\.cff|datapackage\.json|isa\.investigation\.xlsx)$/i,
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
    return { fields: mergedFields([await investigationFields(folder), await readCreditFiles(folder)]) };
  },
  scaffold: ({ name }) => ({
    "README.md": `# ${name}\n\nSay here how the data was collected, and what each column means.\n`,
    "data.csv": "sample,value\nexample,1\n",
  }),
};

export async function readCreditFiles(folder: PackageFolder): Promise<Description["fields"]> {
  return mergedFields([await readFrictionless(folder), await readCitationFile(folder)]);
}

/** An ARC that is published as plain data is cited by its investigation too, but is not checked as an ARC. */
async function investigationFields(folder: PackageFolder): Promise<Description["fields"]> {
  const file = folder.file(INVESTIGATION);
  if (file === undefined) return {};
  const { describeInvestigation, readInvestigation } = await import("../../formats/arc/investigation.js");
  const unreported = new PackageFolder(folder.root, [file]);
  return describeInvestigation(unreported, await readInvestigation(unreported)).fields;
}
