import { reportText } from "../../src/report/text.js";
import { brief, checkFolder, checkScript, publishFolder } from "../support/checking.js";
import { checkPackage, expectFindings } from "../support/data.js";
import { folder, write } from "../support/folders.js";
import { script, staged } from "../support/scripts.js";
import { GITHUB_TOKEN, madeUp, PEM } from "../support/secrets.js";

const withCode = (code) => checkScript(script("leaf@1.0.0", { code }));
const withFiles = (files) => checkPackage({ "package.yml": "Summary: Leaf areas.", ...files });

test.each([
  ["a private key", PEM],
  ["a GitHub token", GITHUB_TOKEN],
  ["a GitHub token", `github_pat_${madeUp(82)}`],
  ["a GitLab token", `glpat-${madeUp(20)}`],
  ["an AWS access key", `AKIA${madeUp(16, "J5QW3RT7")}`],
  ["a Hugging Face token", `hf_${madeUp(34, "kJdLmQpRs")}`],
  ["a Slack token", `xoxb-123456789-${madeUp(30)}`],
  ["a password in an address", `postgresql://lab:${madeUp(12)}@db.example.org/ponds`],
])("%s in a script is an error at its line, and is not repeated", async (what, secret) => {
  const result = await withCode(`a = 1\nkey = """${secret}"""\n`);
  expect(result.findings).toMatchObject([
    { rule: "secret", level: "error", line: 13, message: expect.stringContaining(what) },
  ]);
  expect(reportText(result)).not.toContain(
    secret
      .trim()
      .replace(/-+END.*|@.*/s, "")
      .slice(-12),
  );
});

test.each([
  "peptide = 'ASIAGLLVKDEFHMNPQRST'",
  "key = 'AKIAIOSFODNN7EXAMPLE'",
  `token = 'ghp_${"x".repeat(36)}'`,
  "url = 'https://user:password@example.org', f'https://{user}:{token}@example.org', 'ftp://anonymous:someone@example.org'",
  "# A file that starts with -----BEGIN PRIVATE KEY----- is refused.",
])("%s is no secret", async (code) => expect(brief(await withCode(code))).toEqual([]));

test.each([
  [{ ".env": "MODE=test\nZENODO_TOKEN=k3Jd8Lm2\n" }, [/^error secret .env:2 .*a password or token/]],
  [{ "notes.txt": Buffer.from(`\ufeffa\r\n${GITHUB_TOKEN}`, "utf16le") }, [/^error secret notes.txt:2 /]],
  [{ "log.txt": `${"x\n".repeat(524_280)}${GITHUB_TOKEN}` }, [/^error secret log.txt:524281 /]],
  [{ ".env.example": "ZENODO_TOKEN=yours", ".env": "MODE=test\nTOKEN=" }, []],
])("the files of a data package %#", async (files, findings) => expectFindings(await withFiles(files), ...findings));

test("no other finding shows it either", async () => {
  const inFrontmatter = await checkScript(script().replace("Publish: true", `Publish: ${GITHUB_TOKEN}`));
  const root = folder(staged("leaf@1.0.0"));
  await publishFolder(root);
  const inRelease = await checkFolder(write(root, staged("leaf@1.0.0", { code: `print("${GITHUB_TOKEN}")` })));
  expect([...inFrontmatter.findings, ...inRelease.findings].map(({ rule }) => rule)).toEqual([
    "secret",
    "schema",
    "immutable",
  ]);
  expect(reportText(inFrontmatter) + reportText(inRelease)).not.toContain(GITHUB_TOKEN.slice(4, 20));
});
