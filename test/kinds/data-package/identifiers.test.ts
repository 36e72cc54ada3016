import { checkPackage, expectFindings } from "../../support/data.js";

const check = (doi, orcid) =>
  checkPackage({
    "package.yml": `Summary: Leaf areas.\nTitle: Leaves\nLicense: MIT\nDOI: ${doi}\nAuthors:\n  - FullName: Example Author\n    ORCID: ${orcid}\n`,
    "areas.csv": "leaf,area\na,1\n",
  });

test.each([
  ["10.5072/leaf", "0000-0002-1825-0097"],
  ["https://doi.org/10.5072/leaf", "https://orcid.org/0000-0002-1694-233X"],
])("%s and %s pass", async (doi, orcid) => expectFindings(await check(doi, orcid)));

test.each([
  ["pending", "0000-0002-1825-0097", /^error schema package.yml:4 .*a DOI/],
  ["10.5072/leaf", "0000-0002-1825", /^error schema package.yml:7 .*an ORCID iD/],
  ["10.5072/leaf", "0000-0002-1852-0097", /^error schema package.yml:7 .*last digit does not fit/],
])("%s with %s is refused at its line", async (doi, orcid, fault) => expectFindings(await check(doi, orcid), fault));
