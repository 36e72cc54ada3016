import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{a as _,b as N}from"./chunk-PLCYIZU3.js";import{a as I}from"./chunk-I6AG5P3A.js";import{b as $}from"./chunk-T377IOJH.js";import"./chunk-F27EQ5KH.js";import"./chunk-UL27UKPH.js";import"./chunk-SPEGBW3O.js";import"./chunk-ZMCNPU6P.js";import"./chunk-KXP4ZSKJ.js";import"./chunk-6IJAW2YW.js";import"./chunk-RKCRMG2R.js";import"./chunk-Y2QBDRSI.js";
import"./chunk-XLJR5CYH.js";import"./chunk-KLXNYIUI.js";import"./chunk-HKRML4KG.js";import"./chunk-YXTC4YGL.js";import"./chunk-6EC4CW5L.js";import{n as V}from"./chunk-F74ADOAE.js";import{a as k,b as E}from"./chunk-E5L7AJG6.js";import"./chunk-QIBD23RM.js";import"./chunk-MAJYY6UD.js";import"./chunk-RZVDZOPC.js";import{a as M}from"./chunk-MLVAHUKV.js";
import{a as y,b as T,e as R}from"./chunk-OVIKS457.js";import{g as A,h as C,i as P,k as S}from"./chunk-5CINPCFZ.js";import{a as v}from"./chunk-6BUCLVQ6.js";import"./chunk-DA2GV3T7.js";import"./chunk-6ZCBOJEY.js";import"./chunk-YU5DNW4P.js";import"./chunk-JCN5QMKZ.js";import"./chunk-YM2WT7UK.js";import"./chunk-Q75WZ2IU.js";import"./chunk-RJ2F53FE.js";
import"./chunk-WX4WVMZA.js";import"./chunk-M5UGBSOM.js";import{c as h,d as w}from"./chunk-IEVZZF3J.js";import"./chunk-LFGBEXWH.js";import{b as x}from"./chunk-XXHZIDLV.js";import"./chunk-6ZQK4V6T.js";import"./chunk-DO34PFOR.js";import{c as b}from"./chunk-5UKGST23.js";import"./chunk-U7OJTXO5.js";function D(e){return/^(\d.*|null|true|false|yes|no|on|off|y|n)$/i.test(e)?`"${e}"`:e}function F({name:e,version:t}){let{MajorVersion:a,MinorVersion:r,PatchVersion:n}=P(t);return`---
Name: ${D(e)}
MajorVersion: ${a}
MinorVersion: ${r}
PatchVersion: ${n}
Summary: Say in one sentence what this package checks.
Description: Say here what an ARC needs in order to pass.
# Set this to true when the package is ready. After that, this file can never change.
Publish: false
# Authors:
#   - FullName: Your Name
#     Email: you@example.org
# Tags:
#   - Name: your-topic
---`}function L(e,t){return t==="Python"?`PACKAGE_METADATA = """
${F(e)}
"""
${O}`:`let [<Literal>] PACKAGE_METADATA = """(*
${F(e)}
*)"""
${j}`}var O=String.raw`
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

# A validation case is a function that returns what is wrong, or None.
# To add one, write another such function and put it in CRITICAL or NON_CRITICAL.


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


def run(group, cases, arc, report):
    suite = xml.SubElement(report, "testsuite", name=group, tests=str(len(cases)))
    for case in cases:
        element = xml.SubElement(suite, "testcase", classname=group, name=case.__name__.replace("_", " "))
        try:
            tag, message = "failure", case(arc)
        except Exception as error:
            tag, message = "error", repr(error)
        if message:
            xml.SubElement(element, tag, message=re.sub(r"[\x00-\x1f]", " ", str(message)))
    failed, errored = len(suite.findall("*/failure")), len(suite.findall("*/error"))
    passed = len(cases) - failed - errored
    return {"HasFailures": passed < len(cases), "Total": len(cases), "Passed": passed, "Failed": failed, "Errored": errored}


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("-i", dest="arc", type=Path, default=Path("."))
    parser.add_argument("-o", dest="out", type=Path, default=Path("."))
    options, _ = parser.parse_known_args()

    name = field("Name")
    version = ".".join(field(f"{part}Version") for part in ("Major", "Minor", "Patch"))
    for sign, key in (("-", "PreReleaseVersionSuffix"), ("+", "BuildMetadataVersionSuffix")):
        version += sign + field(key) if field(key) else ""

    report = xml.Element("testsuites")
    summary = {
        "Critical": run("Critical", CRITICAL, options.arc, report),
        "NonCritical": run("NonCritical", NON_CRITICAL, options.arc, report),
        "ValidationPackage": {"Name": name, "Version": version, "Summary": field("Summary"), "Description": field("Description")},
    }
    label, colour = (f"{name}: failed", "#b3261e") if summary["Critical"]["HasFailures"] else (f"{name}: passed", "#17694a")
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
`,j=String.raw`
open System.IO
open System.Text.Json
open System.Text.RegularExpressions
open System.Xml.Linq

// A validation case is a name and a function that returns Some "what is wrong", or None.
// To add one, put another such pair in one of these two lists.

let critical: (string * (string -> string option)) list =
    [ "is a folder", (fun arc -> if Directory.Exists arc then None else Some $"{arc} is not a folder.") ]

let nonCritical: (string * (string -> string option)) list =
    [ "has a readme",
      (fun arc ->
          if File.Exists(Path.Combine(arc, "README.md")) then None
          else Some "README.md is missing. Add one that says what the ARC holds.") ]

// The rest runs the cases and writes the three result files.

let field (key: string) =
    let pattern = "^" + key + @":[ \t]*(?:[|>][+-]?\n)?(.*(?:\n(?: .*)?$)*)"
    let found = Regex.Match(PACKAGE_METADATA.ReplaceLineEndings "\n", pattern, RegexOptions.Multiline ||| RegexOptions.IgnoreCase)
    let value = Regex.Replace(found.Groups[1].Value, @"\A(.*?) +#.*", "$1")
    Regex.Replace(value, "\n +", "\n").Trim().Trim('"', '\'')

let argument flag =
    fsi.CommandLineArgs |> Array.pairwise |> Array.tryFind (fst >> (=) flag) |> Option.map snd |> Option.defaultValue "."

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
        let tag, message = try "failure", case (argument "-i") with error -> "error", Some error.Message
        message |> Option.iter (fun text -> add element tag [ "message", text ] |> ignore)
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
       ValidationPackage = {| Name = name; Version = version; Summary = field "Summary"; Description = field "Description" |} |}

let label, colour = if summary.Critical.HasFailures then $"{name}: failed", "#b3261e" else $"{name}: passed", "#17694a"
let width = 7 * label.Length + 12

let badge =
    $"<svg xmlns='http://www.w3.org/2000/svg' width='{width}' height='20'><rect width='{width}' height='20' rx='3' fill='{colour}'/>"
    + $"<text x='6' y='14' fill='#fff' font-family='monospace' font-size='11'>{label}</text></svg>"

let folder = Directory.CreateDirectory(Path.Combine(argument "-o", ".arc-validate-results", $"{name}@{version}")).FullName
File.WriteAllText(Path.Combine(folder, "validation_report.xml"), report.ToString())
File.WriteAllText(Path.Combine(folder, "validation_summary.json"), JsonSerializer.Serialize summary)
File.WriteAllText(Path.Combine(folder, "badge.svg"), badge)
`;async function ie(e,t,[a=""]){let{folder:r,packages:n,releases:o}=await I(e,a),l=[...o,...n].sort(C),i=l.find(({version:s})=>A(s))??l[0],u={name:a,version:i===void 0?"1.0.0":S(i.version,l.map(({version:s})=>s),t.bump)},d=i&&await G(new M(e.root),i),c=t.language&&(t.language==="fsharp"?"FSharp":"Python"),g=t.kind===void 0?c===void 0&&d!==void 0&&d.language===void 0:t.kind!==y;if(g&&c!==void 0)throw new h(
"A data package has no language.","Leave out `--language` or `--kind`.");let f=g?void 0:c??d?.language??"Python",p=d?.language===f?d:void 0,m=`${r}/${T(u)}${f===void 0?"":k[f].extension}`;try{if(!(f===void 0?await H(e.inRoot(m),u,t.kind,p):_(e.inRoot(m),await X(u,f,p))))throw new h(`${m} is already there.`,"Move it away, or choose another `--bump`.")}catch(s){throw s instanceof x?new w([s.finding]):
s}return e.print(`Created ${m}${p&&i?` from version ${i.version}`:""}
`),e.note(`Edit it, try it with \`${e.command} ${g?"check":`run ${m} -i <an ARC>`}\`, and set \`Publish: true\` when it is ready.`),0}async function G(e,t){if("files"in t){let n=t.files.map(o=>({...o,content:()=>e.stream(V(o))}));return{files:n,language:t.kind===y?E(R(n).path):void 0}}let{path:a,language:r}=t;return{language:r,files:r===void 0?(await v(e,a)).files:[{path:a,size:0,sha256:"",content:()=>e.
stream(a)}]}}async function X(e,t,a){let r=a?.files[0];return r===void 0?L(e,t):$(r.path,await b(r.content),e.version)}async function H(e,t,a,r){let{dataAsVersion:n,kindNamed:o,newDataPackage:l}=await import("./data-package-PRZTXY4H.js"),i=o(a??"data");return N(e,r===void 0?l(i,t):await n(r.files,t.version))}export{ie as newCommand};
