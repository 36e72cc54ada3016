import { join } from "node:path";
import { accession, succeed } from "../support/cli.js";
import { inside } from "../support/data.js";
import { contents, folder, read, write } from "../support/folders.js";
import { files } from "../support/microdata.js";

test("data that is not public cannot be published by any setting, and stays out of the site and the findings", async () => {
  const secret = (rows) =>
    inside({ ...files({ sensitivityLevel: "PERSON_SPECIAL" }, rows), "README.md": "confidential" });
  const root = folder(secret("confidential;1;2020-01-01;2020-01-01;"));
  expect(await succeed(root, "publish")).toMatch(/warning: .*repository itself may be public/);
  await succeed(root, "site --out site");
  expect(read(root, "site/package/leaf/index.html")).toContain("LEAF.csv");
  expect(JSON.stringify(contents(join(root, "site")))).not.toContain("confidential");
  expect((await accession(folder(secret("a;confidential;2020-01-01;2020-01-01;")), "check")).stdout).toMatch(
    /The value is not a whole number/,
  );
  for (const settings of ["Publish: true", "Publish: true\nKind: data\nSummary: A."]) {
    expect(await accession(write(root, inside({ "package.yml": settings })), "publish")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("[sensitive-data]"),
    });
  }
  expect(
    (await accession(write(root, { "accession.yml": "rules: { sensitive-data: warning }" }), "publish")).status,
  ).toBe(2);
});
