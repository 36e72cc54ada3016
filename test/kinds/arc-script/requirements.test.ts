import { brief, checkScript } from "../../support/checking.js";
import { script } from "../../support/scripts.js";

const checkCode = (code, extension) => checkScript(script("leaf@1.0.0", { code, extension }), extension);
const block = (...lines) => ["# /// script", ...lines.map((line) => `# ${line}`), "# ///", ""].join("\n");

test.each([
  ['#r "nuget: Leaves, 1.2.3"', []],
  ['#r "nuget:Leaves, Version=1.0.0-alpha.4"', []],
  ['#r "System.Xml.Linq"\n#i "nuget: https://example.org/feed"', []],
  ['#r "nuget: Leaves"', ["warning unpinned-dependency 12:1"]],
  ['#r "nuget: Leaves, 1.*"', ["warning unpinned-dependency 12:1"]],
  ['#load "other.fsx"', ["error not-self-contained 12:1"]],
  ['  #r @"..\\bin\\Leaves.dll"', ["error not-self-contained 12:3"]],
  ['#I "lib"', ["error not-self-contained 12:1"]],
  ['// #load "other.fsx"', []],
  ['(* (* nested *)\n#load "other.fsx"\n*)', []],
  ['let a = """\n#load "other.fsx"\n"""', []],
  ['let a = "\\"\n#load other\n"', []],
  ['let a = @"\\"\n#load "other.fsx"', ["error not-self-contained 13:1"]],
  ['let q, times = \'"\', (*)\n#load "other.fsx"', ["error not-self-contained 13:1"]],
  ['let a = 1 // (*\n#load "other.fsx"', ["error not-self-contained 13:1"]],
])("F#: %j", async (code, findings) => {
  expect(brief(await checkCode(code, "fsx"))).toEqual(findings);
});

test.each([
  [block('dependencies = ["leaves==1.2", "stems[all] == 2.0 ; python_version > \'3\'"]'), []],
  [
    block("dependencies = [", '  "leaves>=1",', '  "stems==1.*",', "]"),
    ["warning unpinned-dependency 14:6", "warning unpinned-dependency 15:6"],
  ],
  [block("dependencies = [leaves]"), ["error not-self-contained 13:19"]],
  [block('dependencies = "leaves"'), ["error not-self-contained 13:3"]],
  [block('dependencies = ["leaves @ file:///leaves"]'), ["error not-self-contained 13:20"]],
  [block("[tool.uv.sources]", 'leaves = { path = "../leaves" }'), ["error not-self-contained 14:14"]],
  ["# /// script\n# dependencies = []\nprint(1)", ["error not-self-contained 12:1"]],
  [block() + block(), ["error not-self-contained 14:1"]],
  [`a = '''\n${block("broken")}from . import b\n'''`, ["error not-self-contained 14:3"]],
  ["a = '''\n  # /// script\n  # ///\nfrom . import b\n'''", []],
  ["# /// script blocks are not needed here", []],
  [`# Below is the # /// script block.\n${block()}`, ["error not-self-contained 12:16"]],
  [`${block()}\n# /// script\n# dependencies = []`, ["error not-self-contained 15:1"]],
  [`${block()}# /// other\n# ///`, ["error not-self-contained 13:3"]],
  ["# /// script \n# ///", ["error not-self-contained 12:1"]],
  ["# /// script\n# /// ", ["error not-self-contained 13:1"]],
  [block('requires-python = "3.11"'), ["error not-self-contained 13:3"]],
  [block('dependencies = ["leaf==1.0 numpy==2"]'), ["error not-self-contained 13:20"]],
  [block('dependencies = ["leaf=1.0"]'), ["error not-self-contained 13:20"]],
  [block('dependencies = ["leaf.whl"]'), ["error not-self-contained 13:20"]],
  [
    block('dependancies = ["leaf==1.0"]', 'requires_python = ">=3"'),
    ["warning unknown-field 13:3", "warning unknown-field 14:3"],
  ],
  [block("[tool.uv]", "exclude-never = false"), ["error not-self-contained 14:3"]],
  [block("[tool.uv.sources]", "leaves = { workspace = true }"), ["error not-self-contained 14:14"]],
  ["# it's fine\nfrom .roots import depth", ["error not-self-contained 13:1"]],
])("Python: %j", async (code, findings) => {
  expect(brief(await checkCode(code, "py"))).toEqual(findings);
});

test("the release records what the script needs", async () => {
  const { record } = await checkCode(block('requires-python = ">=3.9"', 'dependencies = ["leaves==1.2"]'), "py");
  expect(record).toMatchObject({ dependencies: ["leaves==1.2"], requiresPython: ">=3.9" });
});
