import { checkChange, checkFolder, publishFolder } from "../support/checking.js";
import { CREDITED, expectFindings, inside } from "../support/data.js";
import { folder, write } from "../support/folders.js";
import { staged } from "../support/scripts.js";

const dataset = (id, doi) =>
  inside({ "package.yml": `${CREDITED}DOI: ${doi}`, "a.txt": "a" }, `staging-area/${id.split("@")[0]}/${id}`);
const CORRECTED = "corrected:\n  stem@1.0.0: { reason: Adds it., DOI: 10.5072/stem }\n";
const correcting = (doi) => ({ "accession.yml": `${CORRECTED}  leaf@1.0.0: { reason: Was wrong., DOI: ${doi} }` });

let root;
beforeAll(async () => {
  root = folder({ ...dataset("leaf@1.0.0", "10.5072/leaf"), ...staged("stem@1.0.0") });
  await publishFolder(root);
  await publishFolder(write(root, { "accession.yml": CORRECTED }));
});

test.each([
  ["the version before", dataset("leaf@1.1.0", "10.5072/leaf"), /package.yml:5 .* of leaf@1.0.0,/],
  ["another package, in another form", dataset("root@1.0.0", "https://doi.org/10.5072/LEAF"), /of leaf@1.0.0,/],
  ["a corrected script", dataset("root@1.0.0", "10.5072/stem"), /of stem@1.0.0,/],
  ["a release, in a correction", correcting("10.5072/stem"), /accession.yml:3 .* of stem@1.0.0,/],
  ["a new version", { ...dataset("root@1.0.0", "10.5072/a"), ...dataset("root@1.1.0", "10.5072/a") }, /of root@1.0.0,/],
])("the DOI of %s gets a warning", async (_, files, message) => {
  expectFindings(await checkChange(root, files), new RegExp(`^warning duplicate-doi .*${message.source}`));
});

test("a DOI is free once a correction takes it from its release, and a release may keep its own", async () => {
  expectFindings(await checkChange(root, { ...correcting("10.5072/b"), ...dataset("leaf@1.1.0", "10.5072/leaf") }));
  expectFindings(await checkChange(root, correcting("10.5072/leaf")));
});

test("published releases that share a DOI pass", async () => {
  const shared = folder({ ...dataset("leaf@1.0.0", "10.5072/a"), ...dataset("leaf@1.1.0", "10.5072/a") });
  await publishFolder(shared);
  expectFindings(await checkFolder(shared));
});
