import { parseDoi, parseOrcid } from "../../src/text/identifiers.js";

test.each([
  ["doi: 10.5072/leaf", "10.5072/leaf"],
  [" www.doi.org/10.5072/leaf ", "10.5072/leaf"],
  ["https://dx.doi.org/10.5072%2Fleaf%3C1%3E", "10.5072/leaf<1>"],
  ["https://doi.org/10.5072/leaf?from=mail#top", "10.5072/leaf"],
  ["https://doi.org/10.5072/leaf;2-#", "10.5072/leaf;2-#"],
  ["10.5072/leaf%3C?a#b", "10.5072/leaf%3C?a#b"],
  ["https://example.org/10.5072/leaf", undefined],
])("the DOI in %j is %j", (written, doi) => {
  expect(parseDoi(written)).toBe(doi);
});

test.each(["0000-0002-1694-233x", "orcid: 0000-0002-1694-233X", "http://www.orcid.org/0000-0002-1694-233X/"])(
  "%j is read as an ORCID iD",
  (written) => {
    expect(parseOrcid(written)).toBe("https://orcid.org/0000-0002-1694-233X");
  },
);
