import { accession, commitAll, git, succeed } from "../support/cli.js";
import { contents, folder, write } from "../support/folders.js";
import { publishedHub } from "../support/hub.js";
import { script, staged } from "../support/scripts.js";

const STORED = "index/files/leaf/1.0.0/leaf@1.0.0.py";

async function committedRegistry() {
  const root = folder(staged("leaf@1.0.0"));
  git(root, "init", "-q");
  await succeed(root, "publish");
  commitAll(root);
  return root;
}

test("a pull request may put a lost stored file back, but only with its published bytes", async () => {
  const hub = await publishedHub(staged("leaf@1.0.0"));
  hub.push({ [STORED]: null });
  const errorsOf = async (text) => (await hub.run(hub.pullRequest({ [STORED]: text }))).errors;
  expect(await errorsOf(script("leaf@1.0.0"))).toEqual([]);
  expect(await errorsOf(script("leaf@1.0.0", { code: "print(2)\n" }))).toMatchObject([{ title: "index-modified" }]);
});

test("the commands in the hint for a lost file bring it back", async () => {
  const root = await committedRegistry();
  commitAll(write(root, { [STORED]: null }));
  commitAll(root);
  const [find, restore] = (await accession(root, "verify")).stdout.match(/(?<=`git )[^`]+/g);
  const [commit] = /[0-9a-f]{40}/.exec(git(root, ...find.split(" ")));
  git(root, ...restore.replace("<commit>", commit).split(" "));
  await succeed(root, "verify");
});

test("publishing does not start again where committed revisions were deleted by accident", async () => {
  const root = write(await committedRegistry(), { index: null });
  const { status, stderr } = await accession(root, "publish");
  expect(status).toBe(1);
  expect(contents(root)["index/rev-000001.json"]).toBeUndefined();
  git(root, .../`git ([^`]+)`/.exec(stderr)[1].split(" "));
  expect(await succeed(root, "publish")).toContain("the index stays at revision 1");
});
