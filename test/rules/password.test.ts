import { check } from "../../src/check/check.js";
import { withComparisons } from "../../src/check/comparisons.js";
import { wholeSnapshot } from "../../src/check/snapshot.js";
import { reportOf } from "../../src/check/verdict.js";
import { FolderTree } from "../../src/files/folder-tree.js";
import { checkFolder, checkScript, publishFolder } from "../support/checking.js";
import { checkPackage } from "../support/data.js";
import { folder, write } from "../support/folders.js";
import { script, staged } from "../support/scripts.js";

const VALUE = "Roggen1999!";
const CODE = `password = "${VALUE}"\n`;

async function findingsIn(path, content) {
  const { findings } = await checkPackage({ "package.yml": "Summary: Leaf areas.", [path]: content });
  expect(JSON.stringify(findings)).not.toContain(VALUE);
  return findings.map(({ level, rule, line }) => `${level} ${rule} ${line}`);
}

test.each([
  ["a.R", `dbConnect(driver, user="lab", password="${VALUE}")`],
  ["a.R", `db_passwort <- '${VALUE}'`],
  ["a.R", 'pwd <<- "sonnenblume"'],
  ["a.py", `os.environ["API_KEY"] = "${VALUE}"`],
  ["a.py", `dbPasswd: str = "${VALUE}"`],
  ["a.py", `connect("Server=db.example.org;Uid=lab;Pwd=${VALUE};")`],
  ["a.py", `connect("host=db.example.org password=${VALUE} port=5432")`],
  ["a.m", `database('ponds', 'Password', '${VALUE}');`],
  ["a.sh", `export PGPASSWORD=${VALUE}`],
  ["a.sh", `mysql --password=${VALUE} -u lab`],
  ["a.yaml", `client_secret: ${VALUE} # Ours.`],
  ["a.json", `{ "token": "${VALUE}" }`],
  ["a.ini", `Kennwort = ${VALUE}\r\n`],
  ["a.ipynb", JSON.stringify({ source: [CODE] })],
  ["notes.txt", `Server db.example.org, login lab, Passwort: ${VALUE}`],
  ["notes.txt", `The password is ${VALUE}.`],
  ["README.md", `- **pw:** \`${VALUE}\``],
  ["README", `db_password = "${VALUE}"`],
])("%s with %s gets a warning at its line", async (path, line) => {
  expect(await findingsIn(path, `\n${line}`)).toEqual(["warning password 2"]);
});

test.each([
  ["a.R", 'password = Sys.getenv("DB_PASSWORD")\npwd <- askpass("Password: "); f("a")'],
  ["a.R", 'unnest_tokens(token = "ngrams")\npwd <- "/home/lab"\npaste0("uid=lab;pwd=",given,";")'],
  ["a.py", 'password = ""\npassword = "YOUR_PASSWORD"\npassword = "<password>"\npassword = "********"'],
  ["a.py", 'connect(user=user, password=given)\nf"uid=lab;pwd={given};"\nif password == "entered": pass'],
  ["a.py", 'words = ["password", "barley"]\nlabels = {"password": "Enter it here"}\npassword_file = "a1.txt"'],
  ["a.sh", 'PASSWORD=$1\nPASSWORD="${GIVEN}"\nPASSWORD=$(cat file)\nread -p "Password: " given'],
  ["a.yml", "password:\n  type: string\npassword: null\npassword: !env DB\ntoken: ${{ secrets.A1 }}"],
  ["a.yml", "password: Whatever the server asks for"],
  ["a.csv", "word,count\npassword,1200\ntoken,3400\nuid=lab;pwd=barley,5600\n"],
  ["README.md", "Password: available on request. The password is confidential.\nPassword: https://example.org/2"],
  ["README.md", "password: <YOUR_PASSWORD_1>\npwd: /home/lab/run1\nThe password issued2024 has expired."],
  ["counts.txt", "password\t1200\npassword: 12000000\nnpw=plot12345\n"],
])("%s with %j passes", async (path, content) => {
  expect(await findingsIn(path, content)).toEqual([]);
});

test("a password far into a file is found, and does not hide a worse secret after it", async () => {
  const filler = `${"#".repeat(1023)}\n`.repeat(1025);
  expect(await findingsIn("a.py", filler + CODE)).toEqual(["warning password 1026"]);
  expect(await findingsIn("a.py", `${CODE}${filler}"ftp://lab:k3j5h6g7f8@example.org"`)).toEqual(["error secret 1027"]);
});

test("another finding at the line does not show the value", async () => {
  const { findings } = await checkScript(script("leaf@1.0.0", { extra: `Password: "${VALUE}"` }));
  expect(findings.map(({ rule }) => rule).sort()).toEqual(["password", "unknown-field"]);
  expect(JSON.stringify(findings)).not.toContain(VALUE);
});

test("a script's changed lines do not show the value, and it passes once it is published", async () => {
  const root = folder(staged("leaf@1.0.0"));
  await publishFolder(root);
  write(root, staged("leaf@1.1.0", { code: CODE }));
  const snapshot = await wholeSnapshot(new FolderTree(root));
  const verdict = await check(snapshot);
  const report = await withComparisons(reportOf(verdict), verdict.candidates, snapshot);
  expect(report.findings).toMatchObject([{ rule: "password", level: "warning", line: 12 }]);
  expect(report.comparisons[0].diff).toContain('+password = "[secret]"');
  await publishFolder(root);
  expect((await checkFolder(root)).findings).toEqual([]);
});
