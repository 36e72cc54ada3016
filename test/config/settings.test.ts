import { brief, checkChange, checkFiles, onlyFinding } from "../support/checking.js";
import { checkPackage } from "../support/data.js";
import { folder } from "../support/folders.js";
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

describe("a value that a # cuts short", () => {
  const CUT = "description: Trial #3 data";

  test.each([
    [CUT, ["warning configuration 1:20"]],
    [`${CUT}\nrules: { loose-form: error }`, ["warning configuration 1:20"]],
    ["yanked:\n  leaf@1.0.0: Fails on sample #b", ["warning configuration 2:31"]],
    ['description: "Trial #3 data"', []],
    ["description: Trial # 3 data", []],
    ["staging: staging-area #default", []],
  ])("%j gives %j", async (settings, expected) => {
    expect(brief(await checkFiles(filesWith(settings)))).toEqual(expected);
  });

  test("is reported in an extended file and in package.yml", async () => {
    expect(onlyFinding(await checkFiles(filesWith("extends: a.yml", { "a.yml": CUT })))).toMatch(/only "Trial"/);
    expect(onlyFinding(await checkPackage({ "package.yml": "Summary: Trial #3", "a.txt": "a" }))).toMatch(
      /only "Trial"/,
    );
  });

  test("is reported to a pull request only if that changes the file and leaves it so", async () => {
    const base = folder(filesWith(CUT));
    expect(brief(await checkChange(base, { "accession.yml": `\n${CUT}` }))).toEqual(["warning configuration 2:20"]);
    expect(brief(await checkChange(base, { "accession.yml": "description: Trial" }))).toEqual([]);
    expect(brief(await checkChange(base, staged("stem@1.0.0")))).toEqual([]);
  });
});

test("a missing file above the registry is told that a commit holds nothing outside the repository", async () => {
  expect(await refusalOf("extends: [../common/policy.yml]")).toMatch(
    /outside the git repository cannot be read from a commit/,
  );
  expect(await refusalOf("extends: [common/policy.yml]")).not.toMatch(/outside/);
});

// These checks are given no way to fetch, so an address that is allowed ends there.
test.each([
  ["http://localhost:8080/a.yml", /cannot be fetched here/],
  ["http://[::1]/a.yml", /cannot be fetched here/],
  ["http://localhost.example.org/a.yml", /not an https address/],
  ["http://localhost:80@example.org/a.yml", /not an https address/],
  ["ftp://localhost/a.yml", /not an https address/],
])("extending %s gives %s", async (url, expected) => {
  expect(await refusalOf(`extends: "${url}"`)).toMatch(expected);
});

test("a line that lacks its indentation is told to get it", async () => {
  const settings = "links:\nImprint: https://example.org/a\nPrivacy: https://example.org/b\ntitle: Ours\ncolour: red\n";
  await expect(checkFiles({ "staging-area/.gitkeep": "", "accession.yml": settings })).rejects.toMatchObject({
    findings: [
      { line: 2, hint: "If it belongs under `links:`, indent this line by two spaces." },
      { line: 3, hint: "If it belongs under `links:`, indent this line by two spaces." },
      { line: 5, hint: expect.stringMatching(/^Remove it/) },
    ],
  });
});
