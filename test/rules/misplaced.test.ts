import { checkFolder, publishFolder } from "../support/checking.js";
import { folder, write } from "../support/folders.js";
import { script, staged } from "../support/scripts.js";

async function besideARelease(files) {
  const root = folder(staged("leaf@1.0.0"));
  await publishFolder(root);
  const { findings } = await checkFolder(write(root, files));
  return findings.map(({ level, rule, file, hint }) => `${level} ${rule} ${file} ${hint}`);
}

test.each([
  ["stem@1.0.0.py", script("stem@1.0.0"), "staging-area/stem/stem@1.0.0.py"],
  ["my script.py", script("stem@2.1.0"), "staging-area/stem/stem@2.1.0.py"],
  ["stem/stem@1.0.0.fsx", "", "staging-area/stem/stem@1.0.0.fsx"],
  ["StagingArea/stem/stem@1.0.0.py", script("stem@1.0.0"), "staging-area/stem/stem@1.0.0.py"],
  ["staging_area/ponds/ponds@1.0.0/package.yml", "", "staging-area/ponds/ponds@1.0.0"],
])("%s is warned of", async (path, content, target) => {
  expect(await besideARelease({ [path]: content })).toEqual([
    `warning misplaced ${path.replace("/package.yml", "")} Move it to \`${target}\`.`,
  ]);
});

test("a repository's other files, and an installed copy of a release, are left alone", async () => {
  const others = {
    "setup.py": "print(1)",
    "docs/examples/stem@1.0.0.py": script("stem@1.0.0"),
    "leaf@1.0.0.py": script(),
  };
  expect(await besideARelease(others)).toEqual([]);
});

test.each([
  ["staging-area/leaf/leaf.py", script("leaf@1.4.0"), /layout.*`staging-area\/leaf\/leaf@1.4.0.py`\.$/],
  ["staging-area/leaf/leaf@v1.2.py", "", /layout.*`staging-area\/leaf\/leaf@1.2.0.py`\.$/],
  ["staging-area/leaf/leaf.py", "", /layout.*`staging-area\/leaf\/leaf@1.0.1.py`, and write that version/],
  ["staging-area/leaf/notes.docx", "", /layout.*`staging-area\/leaf\/leaf@1.0.1\/`/],
  ["leaf@1.0.0.py", script("leaf@1.0.0", { code: "" }), /misplaced.*leaf@1.0.1.py`.*1.0.0 is published/],
])("the hint for %s goes by the frontmatter, and never leads onto a release", async (path, content, hint) => {
  expect(await besideARelease({ [path]: content })).toEqual([expect.stringMatching(hint)]);
});

test.each([
  ["staging-area/leaf/leaf@1.0.0.edited.py", "leaf@1.0.0", "1.0.0 is published"],
  ["staging-area/leaf/leaf copy.py", "leaf@1.0.1", "1.0.1 is already staged"],
  ["leaf@1.0.1.py", "leaf@1.0.1", "1.0.1 is already staged"],
])("the hint for %s never leads onto a staged version", async (path, id, reason) => {
  const findings = await besideARelease({ ...staged("leaf@1.0.1", { code: "print(2)" }), [path]: script(id) });
  expect(findings).toEqual([expect.stringMatching(`leaf@1.0.2.py\`.*${reason}.*spare copy, remove it`)]);
});
