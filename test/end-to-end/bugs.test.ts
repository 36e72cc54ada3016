import { once } from "node:events";
import { join } from "node:path";
import { accession, CLI, start, succeed } from "../support/cli.js";
import { inside } from "../support/data.js";
import { folder, read, readJson, write } from "../support/folders.js";
import { staged } from "../support/scripts.js";

/** Has one of the language's own methods throw, in every thread, for a text that holds the word GREMLIN, or is `only`. */
function breaking(method, only) {
  const breaks = only === undefined ? 'this.includes("GREMLIN")' : `this == ${JSON.stringify(only)}`;
  const preload = `const original = String.prototype.${method};
String.prototype.${method} = function (...args) {
  if (${breaks}) throw new TypeError("broken on purpose");
  return original.apply(this, args);
};`;
  return { NODE_OPTIONS: `--require ${JSON.stringify(join(folder({ "break.cjs": preload }), "break.cjs"))}` };
}

const data = (id, summary, table) =>
  inside({ "package.yml": `Summary: ${summary}\nPublish: true\n`, "a.csv": table }, `staging-area/${id}/${id}@1.0.0`);
const PACKAGES = {
  ...data("cells", "Counts.", "plant_id,GREMLIN\n1,2\n"),
  ...data("words", "A GREMLIN.", "plant_id,area\n1,2\n"),
  ...staged("root@1.0.0"),
};

test("under hold, a bug keeps back only the package that meets it", async () => {
  const root = folder({ ...data("cells", "Counts.", "plant_id,GREMLIN\n1,2\n"), ...staged("root@1.0.0") });
  const { status, stdout } = await accession(root, "publish --on-error hold", breaking("trim"));
  expect(status).toBe(1);
  expect(stdout).toMatch(/cells@1\.0\.0[^]*met a bug while checking this package: TypeError: broken on purpose/);
  expect(readJson(root, "index/packages/root.json").latest).toBe("1.0.0");
});

test.each([
  ["one thread", 0],
  ["a worker", 1000],
])("with %s, a version that cannot be shown gets a plain page with its files", async (_, more) => {
  const scripts = Array.from({ length: more }, (_, at) => staged(`zone-${at % 100}@1.${Math.floor(at / 100)}.0`));
  const root = folder(Object.assign({}, PACKAGES, ...scripts));
  await succeed(root, "publish");
  const { status, stderr } = await accession(root, "site --out site", breaking("trim"));
  expect(status).toBe(0);
  for (const name of ["cells", "words"]) {
    expect(stderr).toContain(`${name}@1.0.0 is shown plainly`);
    const page = read(root, `site/package/${name}/index.html`);
    expect(page).toContain("Please report it");
    const [, link] = /href="([^"]+)" download="a\.csv"/.exec(page);
    expect(read(root, join("site/package", name, decodeURIComponent(link)))).toContain("plant_id");
    expect(read(root, "site/packages/index.html")).toContain(`package/${name}/`);
  }
  expect(read(root, "site/package/root/index.html")).not.toContain("met a bug");
});

test("a tombstone that cannot be shown still says that the version was removed", async () => {
  const root = folder(staged("root@1.0.0"));
  await succeed(root, "publish");
  write(root, { "staging-area/root": null, "accession.yml": 'removed: { "root@1.0.0": A GREMLIN & more. }\n' });
  await succeed(root, "publish");
  const result = await accession(root, "site --out site", breaking("replaceAll", "A GREMLIN & more."));
  expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining("root@1.0.0 is shown plainly") });
  expect(read(root, "site/package/root/1.0.0/index.html")).toMatch(/was removed[^]*Please report it/);
});

test("a badge that cannot be made is replaced by one that says nothing", async () => {
  const root = folder({ ...staged("root@1.0.0"), ...staged("leaf@1.0.0") });
  await succeed(root, "publish");
  const result = await accession(root, "site --out site", breaking("trim", "root"));
  expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining("root@1.0.0 is shown plainly") });
  expect(read(root, "site/package/root/badge.svg")).toContain("unknown");
  expect(read(root, "site/package/leaf/badge.svg")).toContain("v1.0.0");
});

test("serve shows the same plain page", async () => {
  const root = folder(PACKAGES);
  await succeed(root, "publish");
  const args = [CLI, "-C", root, "serve", "--port", "0"];
  const { child, output, done } = start(process.execPath, args, { env: breaking("trim") });
  try {
    while (!output.stdout.includes("http://")) await once(child.stdout, "data");
    const response = await fetch(`${/http:\/\/[\d.:]+/.exec(output.stdout)[0]}/package/cells/`);
    expect(response.status).toBe(200);
    expect(await response.text()).toContain("Please report it");
  } finally {
    child.kill();
    await done;
  }
});
