import{join as e}from"node:path";import{Et as t,Ht as n,Ir as r,Nr as i,S as a,Wn as o,lr as s,nr as c,qn as l,rr as u,tr as d}from"./ground.js";import{l as f}from"./data-kinds.js";import{a as p,c as m,n as h,s as g,t as _,u as v}from"./operations-shared-previous-version.js";import{t as y}from"./operations-shared-look-up-name.js";const b={Python:`Python`,FSharp:`FSharp`,arcexpect:`Python`},x=String.raw`
# arcexpect does not start with a later fable-library.
# /// script
# requires-python = ">=3.12,<3.15"
# dependencies = ["arcexpect==0.0.4", "arctrl==3.1.1", "fable-library==5.6.0"]
# ///

import argparse
import re
from pathlib import Path

from arcexpect import Execute, Expect, Setup, test_case, to_json, to_junit_xml
from arctrl import ARC

parser = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
parser.add_argument("-i", dest="arc", type=Path, default=Path("."))
parser.add_argument("-o", dest="out", type=Path, default=Path("."))
# Add each of your Inputs like this. A case then reads options.fewest.
# parser.add_argument("--fewest", type=int, default=1)
options, _ = parser.parse_known_args()

# A validation case is a function that states what it expects of arc. What it returns is ignored.
# A case runs only if you list it in critical or non_critical below. Nothing warns of one left out.


def has_a_title():
    Expect.is_true(bool(arc.Title), "The investigation has no title. Add one in isa.investigation.xlsx")


def has_a_contact():
    Expect.is_true(len(arc.Contacts) > 0, "The investigation has no contact. Add one in isa.investigation.xlsx")


critical = [test_case("has a title", has_a_title)]
non_critical = [test_case("has a contact", has_a_contact)]

# The rest reads the ARC, runs the cases and writes the three result files.

try:
    arc = ARC.load(str(options.arc))
except Exception as error:
    problem = str(error)
    critical, non_critical = [test_case("can be read", lambda: Expect.is_true(False, problem))], []

metadata = Setup.metadata_from_frontmatter(f'"""{PACKAGE_METADATA}"""')
summary = Execute.validation(Setup.validation_package(metadata, critical=critical, non_critical=non_critical))
release = f"{summary.validation_package.name}@{summary.validation_package.version}"
folder = options.out / ".arc-validate-results" / release
folder.mkdir(parents=True, exist_ok=True)
# Execute.validation_pipeline would leave a failed case's colour codes in the report, and XML forbids those.
report = re.sub(r"\x1b\[\d+m|[\x00-\x08\x0b-\x1f]", "", to_junit_xml(summary))
(folder / "validation_report.xml").write_text(report, encoding="utf-8")
(folder / "validation_summary.json").write_text(to_json(summary), encoding="utf-8")
Execute.badge_creation(str(folder / "badge.svg"), release, summary)
`,S=String.raw`
open System.IO
open System.Text.Json
open System.Text.RegularExpressions
open System.Xml.Linq

let argument prefix fallback =
    fsi.CommandLineArgs |> Array.pairwise |> Array.tryFind (fst >> (=) prefix) |> Option.map snd |> Option.defaultValue fallback

// Add each of your Inputs like this. A case then reads fewest.
// let fewest = int (argument "--fewest" "1")

// A validation case is a name and a function that returns Some "what is wrong", or None.
// To add one, put another such pair in one of these two lists. Only the cases in them run.

let critical: (string * (string -> string option)) list =
    [ ("is a folder", fun arc -> if Directory.Exists arc then None else Some $"{arc} is not a folder.") ]

let nonCritical: (string * (string -> string option)) list =
    [ ("has a readme",
       fun arc ->
           if File.Exists(Path.Combine(arc, "README.md")) then None
           else Some "README.md is missing. Add one that says what the ARC holds.") ]

// The rest runs the cases and writes the three result files.

let field (key: string) =
    let pattern = "^" + key + @":[ \t]*(?:[|>][+-]?\n)?(.*(?:\n(?: .*)?$)*)"
    let found = Regex.Match(PACKAGE_METADATA.ReplaceLineEndings "\n", pattern, RegexOptions.Multiline ||| RegexOptions.IgnoreCase)
    let value = Regex.Replace(found.Groups[1].Value, @"\A(.*?) +#.*", "$1")
    Regex.Replace(value, "\n +", "\n").Trim().Trim('"', '\'')

let add (parent: XElement) (tag: string) (attributes: (string * string) list) =
    let child = XElement(XName.Get tag)
    for key, value in attributes do child.SetAttributeValue(XName.Get key, Regex.Replace(value, @"\p{Cc}", " "))
    parent.Add child
    child

let report = XElement(XName.Get "testsuites")

let run group cases =
    let suite = add report "testsuite" [ "name", group; "tests", string (List.length cases) ]
    for name, case in cases do
        let element = add suite "testcase" [ "classname", group; "name", name ]
        let tag, message = try "failure", case (argument "-i" ".") with error -> "error", Some error.Message
        message |> Option.iter (fun text -> add element tag [ ("message", text) ] |> ignore)
    let count (tag: string) = Seq.length (suite.Descendants(XName.Get tag))
    let passed = cases.Length - count "failure" - count "error"
    {| HasFailures = passed < cases.Length; Total = cases.Length; Passed = passed; Failed = count "failure"; Errored = count "error" |}

let name = field "Name"

let version =
    let suffix sign key = if field key = "" then "" else sign + field key
    String.concat "." [ field "MajorVersion"; field "MinorVersion"; field "PatchVersion" ]
    + suffix "-" "PreReleaseVersionSuffix"
    + suffix "+" "BuildMetadataVersionSuffix"

let summary =
    {| Critical = run "Critical" critical
       NonCritical = run "NonCritical" nonCritical
       ValidationPackage = {| Name = name; Version = version; Summary = field "Summary"; Description = field "Description"; CQCHookEndpoint = field "CQCHookEndpoint" |} |}

let label, colour = if summary.Critical.HasFailures then $"{name}: failed", "#b3261e" else $"{name}: passed", "#17694a"
let width = 7 * label.Length + 12

let badge =
    $"<svg xmlns='http://www.w3.org/2000/svg' width='{width}' height='20'><rect width='{width}' height='20' rx='3' fill='{colour}'/>"
    + $"<text x='6' y='14' fill='#fff' font-family='monospace' font-size='11'>{label}</text></svg>"

let folder = Directory.CreateDirectory(Path.Combine(argument "-o" ".", ".arc-validate-results", $"{name}@{version}")).FullName
File.WriteAllText(Path.Combine(folder, "validation_report.xml"), report.ToString())
File.WriteAllText(Path.Combine(folder, "validation_summary.json"), JsonSerializer.Serialize summary)
File.WriteAllText(Path.Combine(folder, "badge.svg"), badge)
`,C={Python:String.raw`
# /// script
# requires-python = ">=3.9"
# dependencies = []
# ///

import argparse
import json
import re
import textwrap
from pathlib import Path
from xml.etree import ElementTree as xml

parser = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
parser.add_argument("-i", dest="arc", type=Path, default=".")
parser.add_argument("-o", dest="out", type=Path, default=".")
# Add each of your Inputs like this. A case then reads options.fewest.
# parser.add_argument("--fewest", type=int, default=1)
options, _ = parser.parse_known_args()

# A validation case is a function that returns what is wrong as text, or None. Only None passes.
# A case runs only if you list it in CRITICAL or NON_CRITICAL below. Nothing warns of one left out.


def is_a_folder(arc):
    if not arc.is_dir():
        return f"{arc} is not a folder."


def has_a_readme(arc):
    if not (arc / "README.md").is_file():
        return "README.md is missing. Add one that says what the ARC holds."


CRITICAL = [is_a_folder]
NON_CRITICAL = [has_a_readme]

# The rest runs the cases and writes the three result files.


def field(key):
    found = re.search(rf"^{key}:[ \t]*(?:[|>][+-]?\n)?(.*(?:\n(?: .*)?$)*)", PACKAGE_METADATA, re.M | re.I)
    return textwrap.dedent(re.sub(r"\A(.*?) +#.*", r"\1", found[1])).strip().strip("\"'") if found else ""


def run(group, cases, report):
    suite = xml.SubElement(report, "testsuite", name=group, tests=str(len(cases)))
    for case in cases:
        element = xml.SubElement(suite, "testcase", classname=group, name=case.__name__.replace("_", " "))
        try:
            tag, message = "failure", case(options.arc)
        except Exception as error:
            tag, message = "error", repr(error)
        if message is not None:
            if not message or not isinstance(message, str):
                tag, message = "error", f"The case returned {message!r}. Return what is wrong as text, or None."
            xml.SubElement(element, tag, message=re.sub(r"[\x00-\x1f]", " ", message))
    failed, errored = len(suite.findall("*/failure")), len(suite.findall("*/error"))
    passed = len(cases) - failed - errored
    return dict(HasFailures=passed < len(cases), Total=len(cases), Passed=passed, Failed=failed, Errored=errored)


def main():
    name = field("Name")
    version = ".".join(field(f"{part}Version") for part in ("Major", "Minor", "Patch"))
    for sign, key in (("-", "PreReleaseVersionSuffix"), ("+", "BuildMetadataVersionSuffix")):
        version += sign + field(key) if field(key) else ""
    package = dict(Name=name, Version=version, Summary=field("Summary"), Description=field("Description"))
    if field("CQCHookEndpoint"):
        package["CQCHookEndpoint"] = field("CQCHookEndpoint")

    report = xml.Element("testsuites")
    critical = run("Critical", CRITICAL, report)
    summary = dict(Critical=critical, NonCritical=run("NonCritical", NON_CRITICAL, report), ValidationPackage=package)
    label, colour = (f"{name}: failed", "#b3261e") if critical["HasFailures"] else (f"{name}: passed", "#17694a")
    badge = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{7 * len(label) + 12}" height="20">'
        f'<rect width="100%" height="20" rx="3" fill="{colour}"/>'
        f'<text x="6" y="14" fill="#fff" font-family="monospace" font-size="11">{label}</text></svg>'
    )

    folder = options.out / ".arc-validate-results" / f"{name}@{version}"
    folder.mkdir(parents=True, exist_ok=True)
    xml.ElementTree(report).write(folder / "validation_report.xml", encoding="utf-8", xml_declaration=True)
    (folder / "validation_summary.json").write_text(json.dumps(summary, indent=2), encoding="utf-8")
    (folder / "badge.svg").write_text(badge, encoding="utf-8")


main()
`,FSharp:S,arcexpect:x};function w(e){return/^(\d.*|null|true|false|yes|no|on|off|y|n)$/i.test(e)?`"${e}"`:e}function T({name:e,version:t}){let{MajorVersion:n,MinorVersion:r,PatchVersion:i}=u(t);return`---
Name: ${w(e)}
MajorVersion: ${n}
MinorVersion: ${r}
PatchVersion: ${i}
Summary: Say in one sentence what this package checks.
Description: Say here what an ARC needs in order to pass.
Publish: false
---`}function E(e){return`
${e} Set Publish to true when the package is ready. After that, this file can never change.
${e} The frontmatter takes no comments. Copy more fields, such as these, between its two --- lines:
${e}
${e} Authors:
${e}   - FullName: Your Name
${e}     Email: you@example.org
${e} Tags:
${e}   - Name: your-topic
`}function D(e,t){return b[t]===`Python`?`PACKAGE_METADATA = """\n${T(e)}\n"""\n${E(`#`)}${C[t]}`:`let [<Literal>]PACKAGE_METADATA = """(*\n${T(e)}\n*)"""\n${E(`//`)}${C[t]}`}async function O(n,o){let{name:u,template:f,bump:p}=o,{folder:m,packages:g,releases:v}=await y(n,u);v.every(({imported:e})=>e)&&v.some(({imported:e})=>e?.from)&&n.warn(`${u} was mirrored from another registry. \`accession check\` says whether it may be continued here.`);let b=[...v,...g],x=d(b),S=b.map(({version:e})=>e),C={name:u,version:x===void 0?`1.0.0`:c(x.version,S,p)},w=await h(n,{packages:g,releases:v}),T=k(o,w),E=f===void 0&&w?.language===T?w:void 0,D=T===void 0?``:a[T].extension,O=`${m}/${l(C)}${D}`,A=e(n.root,O);try{let e=T===void 0?await M(C,o.kind,E,n.clock.now):Buffer.from(await j(C,f??T,E));if(!await t(n.root,A,e))throw new r(`${O} is already there.`,"Move it away, or choose another `--bump`.")}catch(e){throw e instanceof s?new i([e.finding]):e}return E!==void 0&&await _(n,E),{path:O,isScript:T!==void 0,copiedFrom:E?.version}}function k({kind:e,language:t,template:n},i){if(e!==void 0&&e!==`arc-script`){if(n!==void 0)throw new r(`The template ${n} is a script, not a data package.`,"Leave out `--template` or `--kind`.");if(t===void 0)return;throw new r(`A data package has no language.`,"Leave out `--language` or `--kind`.")}return n===void 0?e===void 0&&t===void 0&&i!==void 0?i.language:t??i?.language??`Python`:A(n,t)}function A(e,t){let n=b[e];if(t===void 0||t===n)return n;throw new r(`The template ${e} is in ${a[n].label}, not ${a[t].label}.`,"Leave out `--template` or `--language`.")}async function j(e,t,r){if(r===void 0)return D(e,t);let{path:i,content:a}=o(r.files);return v(i,await n(a),e.version)}async function M(e,t,n,r){let i=g(t??f.id);return n===void 0?m(i,e,r):p(n.files,e.version)}export{O as newPackage};