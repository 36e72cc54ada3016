import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{a as L}from"./chunk-SRUBJXHC.js";import{c as D}from"./chunk-W5UGDUS6.js";import{b as j}from"./chunk-QGRDASTU.js";import"./chunk-J5YALVNZ.js";import{e as V}from"./chunk-WBGM4UC6.js";import"./chunk-K4ZCG3SB.js";import"./chunk-Q3GF7QUO.js";import{b as v,c as R}from"./chunk-YF7VNUFU.js";import"./chunk-PHXWNUN3.js";import"./chunk-ONMSINUV.js";
import{c as k,d as M}from"./chunk-OZXJ77BG.js";import{n as O}from"./chunk-TUQITAGR.js";import"./chunk-6YEXYBFA.js";import{a as I}from"./chunk-DHPTG3YB.js";import"./chunk-T34OAE5Z.js";import{a as N}from"./chunk-47XCL2GX.js";import{c as w,d as A}from"./chunk-KJ2XETOF.js";import{g as E,h as S,i as h,k as T,m as $,p as P}from"./chunk-DT6UC5KG.js";import{
a as F,b as p}from"./chunk-MIFJCCN3.js";import"./chunk-XTWXBHIL.js";import"./chunk-QUGJTGQZ.js";import{b as _}from"./chunk-G5WIOGB5.js";import"./chunk-OEIAN2L6.js";import{g as b,k as C}from"./chunk-RX4BQSXC.js";import"./chunk-QTFLI5Q3.js";function G(e,i){let r=/\r\n?|\n/.exec(e)?.[0]??`
`,[t,n,s]=[0,0,""],o=l=>{let m=n;for(;t<l;t++)n+=e.startsWith(`\r
`,n)?2:1;return e.slice(m,n)};for(let{start:l,end:m,text:u}of i.toSorted((d,f)=>d.start-f.start))l<t||(s+=o(l)+u.replaceAll(`
`,r),o(m));return s+e.slice(n)}function z(e,i,r){let{text:t}=e.source,n=s=>t.lastIndexOf(`
`,s-1)+1;return Object.entries(i).flatMap(([s,o])=>{let l=e.entry(s);if(l===void 0){let d=e.entry(r)?.key.start??0;return o===""?[]:{start:d,end:d,text:`${s}: ${String(o)}
${t.slice(n(d),d)}`}}let{key:m,value:{end:u}}=l;return o===""?{start:n(m.start),end:t.indexOf(`
`,u)+1,text:""}:{start:m.start,end:Math.max(u,t.indexOf(":",m.end)+1),text:`${s}: ${String(o)}`}})}function X(e,i,r){let t=N(e,i),{document:n}=D(new _(e,t),p(e));return G(t,z(n,{...h(r),Publish:!1},"Summary"))}function K(e){return/^(\d.*|null|true|false|yes|no|on|off|y|n)$/i.test(e)?`"${e}"`:e}function H({name:e,version:i}){let{MajorVersion:r,MinorVersion:t,PatchVersion:n}=h(i);return`---
Name: ${K(e)}
MajorVersion: ${r}
MinorVersion: ${t}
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
---`}function B(e,i){return i==="Python"?`PACKAGE_METADATA = """
${H(e)}
"""
${U}`:`let [<Literal>] PACKAGE_METADATA = """(*
${H(e)}
*)"""
${W}`}var U=String.raw`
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
`,W=String.raw`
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
`;async function Ce(e,i,[r=""]){let t=new I(e.root),n=await R(t,(await v(t)).settings),s=await j(t),o=[...s.catalog,...await t.list(n)].find(a=>a.name!==r&&a.name.toLowerCase()===r.toLowerCase()),l=k(r)??(o&&`it differs from ${o.name} only by case`);if(l!==void 0)throw new w(`${b(r)} cannot be a package's name: ${l}.`,`Try \`accession new ${o?.name??M(r)}\`.`);let{packages:m}=await V(t,n,{name:r,type:"\
folder"}),d=[...((await s.record(r))?.releases??[]).map(({version:a,files:q})=>({version:a,path:O(P(q))})),...m].sort(S),f=d.find(({version:a})=>E(a))??d[0],y=f===void 0?"1.0.0":T(f.version,d.map(a=>a.version),i.bump),x=(i.language&&(i.language==="fsharp"?"FSharp":"Python"))??p(f?.path??"")??"Python",c=p(f?.path??"")===x?f:void 0,g=`${n}/${r}/${$({name:r,version:y})}${F[x].extension}`;try{let a=c===
void 0?B({name:r,version:y},x):X(c.path,e.readFile(c.path),y);if(!L(e.path(g),a))throw new w(`${g} is already there.`,"Move it away, or choose another `--bump`.")}catch(a){throw a instanceof C?new A([a.finding]):a}return e.print(`Created ${g}${c===void 0?"":` from version ${c.version}`}
`),e.note(`Edit it, try it with \`${e.command} run ${g} -i <an ARC>\`, and set \`Publish: true\` when it is ready.`),0}export{Ce as newCommand};
