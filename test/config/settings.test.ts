import { checkFiles, onlyFinding } from "../support/checking.js";
import { staged } from "../support/scripts.js";

const filesWith = (settings, more = {}) => ({ ...staged("leaf@1.0.0"), "accession.yml": settings, ...more });
const refusalOf = async (settings) => onlyFinding(await checkFiles(filesWith(settings)).catch((error) => error));

test.each([
  ["titel: a", /misspelling of title/],
  ["title: a\ntitel: b", /Did you mean `title`\? That is given too/],
  ["colour: a", /use one of title, /],
])("the unknown setting in %j is explained", async (settings, expected) => {
  expect(await refusalOf(settings)).toMatch(expected);
});
