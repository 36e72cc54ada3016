import { reportText } from "../../src/report/text.js";
import { brief, checkFolder, checkScript, publishFolder } from "../support/checking.js";
import { checkPackage, expectFindings } from "../support/data.js";
import { folder, write } from "../support/folders.js";
import { script, staged } from "../support/scripts.js";
import { GITHUB_TOKEN, madeUp, PEM } from "../support/secrets.js";

const UUID = [8, 4, 4, 4, 12].map((length) => madeUp(length, "3fa9c1")).join("-");
const encoded = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");
const WEB_TOKEN = `${encoded({ alg: "HS256" })}.${encoded({ sub: "lab" })}.${madeUp(43)}`;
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
  ["a password in an address", `redis://:${madeUp(12)}@db.example.org`],
  ...[..."$&#^?"].map((sign) => ["a password in an address", `mysql://lab:k3${sign}${madeUp(12)}@db.example.org`]),
  ["a GitLab token", `gloas-${madeUp(64)}`],
  ["a JSON Web Token", WEB_TOKEN],
  ["a Kaggle key", `{"username":"lab","key":"${madeUp(32, "3fa9c1")}"} `],
  ["a token in an address", `https://example.org/api/files?page=2&access_token=${madeUp(60)}`],
  ["a token in an address", `https://example.org/datafile/7?key=${UUID}`],
  ["a token in a request's header", `curl -H 'X-Dataverse-key: ${UUID}'`],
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
  "peptide = 'AKIAEQLLGSTVDNPFYWK2'",
  ...["YOUR_ACCESS_TOKEN", "YOUR_PASSWORD_HERE", "db_password", "dbPassword", "$DB_PASS2", "${PASSWORD}"].map(
    (word) => `url = 'https://lab:${word}@example.org/?access_token=${word}'`,
  ),
  "url = 'https://example.org:8080?contact=lab@example.org'",
  "url = 'https://example.org/get?key=trial2026/SRR1234567a1b2.fastq.gz&token=next_page_of_results'",
  "key = 'AKIAIOSFODNN7EXAMPLE'",
  `token = 'ghp_${"x".repeat(36)}'`,
  "url = 'https://user:password@example.org', f'https://{user}:{token}@example.org', 'ftp://anonymous:someone@example.org'",
  "# A file that starts with -----BEGIN PRIVATE KEY----- is refused.",
])("%s is no secret", async (code) => expect(brief(await withCode(code))).toEqual([]));

test.each([
  [{ ".env": "MODE=test\nZENODO_TOKEN=k3Jd8Lm2\n" }, [/^error secret .env:2 .*a password or token/]],
  [{ "notes.txt": Buffer.from(`\ufeffa\r\n${GITHUB_TOKEN}`, "utf16le") }, [/^error secret notes.txt:2 /]],
  [{ "log.txt": `${"x\n".repeat(524_280)}${GITHUB_TOKEN}` }, [/^error secret log.txt:524281 /]],
  [{ ".pgpass": "# Ours\ndb.example.org:5432:*:lab:tadpole\n" }, [/^error secret .pgpass:2 /]],
  [{ "kaggle.json": `{\n"key": "${madeUp(32)}"}` }, [/^error secret kaggle.json:2 /]],
  [{ ".pypirc": "[pypi]\npassword = tadpole" }, [/^error secret .pypirc:2 /]],
  [{ ".netrc": "machine example.org login lab password tadpole" }, [/^error secret .netrc:1 /]],
  [{ "data.jws": WEB_TOKEN, ".npmrc": "//example.org/:_authToken=${NPM_TOKEN}" }, []],
  [{ ".env.example": "ZENODO_TOKEN=yours", ".env": "MODE=test\nTOKEN=" }, []],
])("the files of a data package %#", async (files, findings) => expectFindings(await withFiles(files), ...findings));

const withAddress = (query) =>
  checkPackage({
    "package.yml": `Summary: Leaf areas.
RemoteFiles:
  - { Path: scan.tif, URL: "https://example.org/7?${query}", Size: 1, SHA256: ${madeUp(64, "3fa9c1")} }`,
  });

test.each([`key=${UUID}`, "api_key=tadpole", "apiKey=tadpole", "private_link=3fa9c1", "view_only=3fa9c1"])(
  "a remote file's address with %s is refused, and is not repeated",
  async (query) => {
    const result = await withAddress(query);
    expect(result.status).toBe("fail");
    expect(reportText(result)).toContain("it holds credentials");
    expect(reportText(result)).not.toContain(query.split("=")[1]);
  },
);

test.each(["key=raw/scan.tif", "key=2878688", "view_only="])("one with %s passes", async (query) =>
  expect((await withAddress(query)).status).toBe("pass"),
);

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
