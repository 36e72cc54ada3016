import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{a as V}from"./chunk-SRUBJXHC.js";import{a as L}from"./chunk-VCAWATU2.js";import{b as j}from"./chunk-6NBOGW5T.js";import"./chunk-TDEIFFJW.js";import{e as M}from"./chunk-GHNM3UXP.js";import"./chunk-NYVWVJ4Y.js";import"./chunk-ZDUJW3LN.js";import{e as N}from"./chunk-SDHS5ITI.js";import"./chunk-D2XU7TKK.js";import"./chunk-TN2N32IH.js";
import{c as F,d as k}from"./chunk-OZXJ77BG.js";import"./chunk-JF6HF3FF.js";import{n as O}from"./chunk-2YYTWLTX.js";import"./chunk-6YEXYBFA.js";import{a as I}from"./chunk-INSRFMR2.js";import"./chunk-T34OAE5Z.js";import{b as D}from"./chunk-JSFUWRAV.js";import{a as R,b as c}from"./chunk-MIFJCCN3.js";import{g as E,h as S,i as g,k as T,m as $,p as P}from"./chunk-DT6UC5KG.js";
import{c as w,d as A}from"./chunk-KJ2XETOF.js";import"./chunk-KNOIOV5Z.js";import"./chunk-NNK53YHB.js";import"./chunk-V5IAKOZW.js";import"./chunk-M4NKF24Z.js";import{b as _,c as v}from"./chunk-4NF7QXZ6.js";import"./chunk-COSR4SOG.js";import"./chunk-6LCEOSL2.js";import"./chunk-7LX3WOSV.js";import"./chunk-OEIAN2L6.js";import{b as C}from"./chunk-ODK5SBM2.js";
import"./chunk-T6UB3SIU.js";import{e as b}from"./chunk-JQWWJKU4.js";import"./chunk-QTFLI5Q3.js";function q(e,n,t){let{text:r}=e.source,i=s=>r.lastIndexOf(`
`,s-1)+1;return Object.entries(n).flatMap(([s,o])=>{let m=e.entry(s);if(m===void 0){let l=e.entry(t)?.key.start??0;return o===""?[]:{start:l,end:l,text:`${s}: ${String(o)}
${r.slice(i(l),l)}`}}let{key:d,value:{end:h}}=m;return o===""?{start:i(d.start),end:r.indexOf(`
`,h)+1,text:""}:{start:d.start,end:Math.max(h,r.indexOf(":",d.end)+1),text:`${s}: ${String(o)}`}})}function G(e,n,t){let r=v(e,n),{document:i}=D(new _(e,r),c(e));return L(r,q(i,{...g(t),Publish:!1},"Summary"))}function z(e){return/^(\d.*|null|true|false|yes|no|on|off|y|n)$/i.test(e)?`"${e}"`:e}function X({name:e,version:n}){let{MajorVersion:t,MinorVersion:r,PatchVersion:i}=g(n);return`---
Name: ${z(e)}
MajorVersion: ${t}
MinorVersion: ${r}
PatchVersion: ${i}
Summary: Say in one sentence what this package checks.
Description: Say here what an ARC needs in order to pass.
# Set this to true when the package is ready. After that, this file can never change.
Publish: false
# Authors:
#   - FullName: Your Name
#     Email: you@example.org
# Tags:
#   - Name: your-topic
---`}function H(e,n){return n==="Python"?`PACKAGE_METADATA = """
${X(e)}
"""
${K}`:`let [<Literal>] PACKAGE_METADATA = """(*
${X(e)}
*)"""
${U}`}var K=String.raw`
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
    found = re.search(rf"^{key}:[ \t]*(?:[|>][+-]?\n)?(.*(?:\n(?: .*)?$)*)", PACKAGE_METADATA, re.MULTILINE)
    return textwrap.dedent(found[1]).strip().strip("\"'") if found else ""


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
`,U=String.raw`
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
    let found = Regex.Match(PACKAGE_METADATA.ReplaceLineEndings "\n", pattern, RegexOptions.Multiline)
    Regex.Replace(found.Groups[1].Value, "\n +", "\n").Trim().Trim('"', '\'')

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
`;async function Ae(e,n,[t=""]){let r=new I(e.root),i=await N(r),s=await j(r),o=[...s.catalog,...await r.list(i)].find(a=>a.name!==t&&a.name.toLowerCase()===t.toLowerCase()),m=F(t)??(o&&`it differs from ${o.name} only by case`);if(m!==void 0)throw new w(`${b(t)} cannot be a package's name: ${m}.`,`Try \`accession new ${o?.name??k(t)}\`.`);let{packages:d}=await M(r,i,{name:t,type:"folder"}),l=[...((await s.
record(t))?.releases??[]).map(({version:a,files:B})=>({version:a,path:O(P(B))})),...d].sort(S),f=l.find(({version:a})=>E(a))??l[0],y=f===void 0?"1.0.0":T(f.version,l.map(a=>a.version),n.bump),x=(n.language&&(n.language==="fsharp"?"FSharp":"Python"))??c(f?.path??"")??"Python",u=c(f?.path??"")===x?f:void 0,p=`${i}/${t}/${$({name:t,version:y})}${R[x].extension}`;try{let a=u===void 0?H({name:t,version:y},
x):G(u.path,e.readFile(u.path),y);if(!V(e.path(p),a))throw new w(`${p} is already there.`,"Move it away, or choose another `--bump`.")}catch(a){throw a instanceof C?new A([a.finding]):a}return e.print(`Created ${p}${u===void 0?"":` from version ${u.version}`}
`),e.note(`Edit it, try it with \`${e.command} run ${p} -i <an ARC>\`, and set \`Publish: true\` when it is ready.`),0}export{Ae as newCommand};
