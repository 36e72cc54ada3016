import { PackageFolder } from "../../../src/kinds/data-package/package-folder.js";
import { globMatches } from "../../../src/kinds/data-package/references.js";
import { checkPackage, expectFindings } from "../../support/data.js";

test.each([
  ["NFC", "NFD"],
  ["NFD", "NFC"],
])("a manifest in %s names files and folders in %s", async (written, saved) => {
  const parts = [
    { "@id": encodeURI("Blätter.txt".normalize(written)), "@type": "File" },
    { "@id": "Böden/".normalize(written), "@type": "Dataset" },
  ];
  const root = { "@id": "./", "@type": "Dataset", name: "A", description: "B", license: "MIT", datePublished: "2026" };
  const descriptor = {
    "@id": "ro-crate-metadata.json",
    "@type": "CreativeWork",
    about: { "@id": "./" },
    conformsTo: { "@id": "https://w3id.org/ro/crate/1.1" },
  };
  const hasPart = parts.map((part) => ({ "@id": part["@id"] }));
  const result = await checkPackage({
    "ro-crate-metadata.json": {
      "@context": "https://w3id.org/ro/crate/1.1/context",
      "@graph": [descriptor, { ...root, hasPart }, ...parts],
    },
    ["Blätter.txt".normalize(saved)]: "",
    ["Böden/a.txt".normalize(saved)]: "",
  });
  expectFindings(result);
  expect(globMatches("Bö*/*.txt".normalize(written), ["Böden/a.txt".normalize(saved)])).toHaveLength(1);
});

test("a hint is worked out only for a finding that is listed", () => {
  const folder = new PackageFolder("", []);
  let worked = 0;
  for (let at = 0; at < 4000; at++) folder.report("missing-file", { file: "a" }, "Missing.", () => `Hint ${++worked}.`);
  expect(worked).toBe(50);
  expect(folder.findings).toHaveLength(51);
  expect(folder.findings[49].hint).toBe("Hint 50.");
});
