import{a as Q,b as Z,c as N,d as le,e as ue,f as E,h as Ae,i as Re,k as Pe,l as be,m as _e,n as Te,o as De}from"./checker-K2Y57BUI.js";import{f as ne,n as ae,q as se,s as oe,t as ye,u as we,z as Ee}from"./checker-M6GTRE56.js";import"./checker-JQVXUEHE.js";import"./checker-CKMHXRRW.js";import{a as pe,b as ce,e as fe,g as he}from"./checker-5NYNNLZE.js";import"./checker-XNOKXGRL.js";import{a as ve}from"./checker-3RHSTDS4.js";import"./checker-7R3576TT.js";import"./checker-5N3OHABM.js";import{d as ie}from"./checker-MVNMGWNY.js";import{a as Y,c as v,g as K}from"./checker-WFCWAAUY.js";import{a as z,c as B,e as X,f as P,g as W}from"./checker-AMJCCYIP.js";import"./checker-U5CRXOGO.js";import{a as Se}from"./checker-2RXJBU4S.js";import{a as _,b as de,h as ge}from"./checker-POHIWMLB.js";import"./checker-UMPWKSMK.js";import"./checker-HOD2VBII.js";import"./checker-E7EHLDFA.js";import"./checker-Y32IROAP.js";import{b as me,h as T}from"./checker-GOPE2M5N.js";import{a as V,c as j,d as G,e as J,g as U}from"./checker-STE6A6EZ.js";import{e as q,f as R,h as I,k as H}from"./checker-D2YVYKQD.js";import"./checker-O273QZ5I.js";import{c as L,d as xe}from"./checker-BJQMYDK5.js";import"./checker-IQF2EJI7.js";import{a as ee}from"./checker-S2USE2DE.js";import{a as A,g as b,l as te,n as re}from"./checker-4KTMOC5C.js";import"./checker-N7BG2JRX.js";import"./checker-ZVLBRH7Z.js";import{g as f,h as o,o as S}from"./checker-MNHSTTTI.js";o();o();o();var ke={FSharp:/^(#r +"|open +[A-Z]|let +\w[^=\n]{0,200}=)/m,Python:/^(import +\w|from +[\w.]+ +import |def +\w+\(|# \/\/\/ script)/m};function Ce(e){let t=ke.Python.test(e);return t===ke.FSharp.test(e)?fe(e):t?"Python":"FSharp"}o();o();o();o();var Fe=Object.prototype.hasOwnProperty;function je(e,t,r){for(r of e.keys())if(y(r,t))return r}function y(e,t){var r,i,a;if(e===t)return!0;if(e&&t&&(r=e.constructor)===t.constructor){if(r===Date)return e.getTime()===t.getTime();if(r===RegExp)return e.toString()===t.toString();if(r===Array){if((i=e.length)===t.length)for(;i--&&y(e[i],t[i]););return i===-1}if(r===Set){if(e.size!==t.size)return!1;for(i of e)if(a=i,a&&typeof a=="object"&&(a=je(t,a),!a)||!t.has(a))return!1;return!0}if(r===Map){if(e.size!==t.size)return!1;for(i of e)if(a=i[0],a&&typeof a=="object"&&(a=je(t,a),!a)||!y(i[1],t.get(a)))return!1;return!0}if(r===ArrayBuffer)e=new Uint8Array(e),t=new Uint8Array(t);else if(r===DataView){if((i=e.byteLength)===t.byteLength)for(;i--&&e.getInt8(i)===t.getInt8(i););return i===-1}if(ArrayBuffer.isView(e)){if((i=e.byteLength)===t.byteLength)for(;i--&&e[i]===t[i];);return i===-1}if(!r||typeof e=="object"){i=0;for(r in e)if(Fe.call(e,r)&&++i&&!Fe.call(t,r)||!(r in t)||!y(e[r],t[r]))return!1;return Object.keys(t).length===i}}return e!==e&&t!==t}var tt=5;async function Ie({tree:e,configuration:t},r){let i=E(t.policies),a=(n,l)=>ue([],{file:l.path,doing:"repairing"},async()=>(await l.kind.hash(n,l)).read(i)),s=[];for(let n of r){let l=n.kind.metadataFile(n),c=await e.read(l),d=c&&await R([],()=>T(l,c));if(c===void 0||d===void 0)continue;let p=x=>a(it(e,l,f.Buffer.from(x)),n),h=f.Buffer.from(await rt(l,d.replace(/^\ufeff+/,""),p));!h.equals(c)&&await a(e,n)!==void 0&&s.push(A(l,h))}return s}async function rt(e,t,r){let i=t,a=await r(i);for(let s=0;s<tt&&a!==void 0;s++){let n=a.findings.filter(({file:d})=>d===e).map(({edits:d=[]})=>d),l=_(i,de(n));if(l===i)break;let c=await r(l);if(!y(c?.document?.value,a.document?.value))break;i=l,a=c}return i}function it(e,t,r){return{...re(e,[A(t,r)]),list:i=>e.list(i),size:i=>i===t?Promise.resolve(r.length):e.size(i),peek:(i,a,s)=>i===t?Promise.resolve(s(r)):e.peek(i,a,s)}}o();o();o();var D={Python:"Python",FSharp:"FSharp",arcexpect:"Python"};o();o();var Ne=String.raw`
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
`;o();var Le=String.raw`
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
`;o();var $e=String.raw`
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
`;var Oe={Python:$e,FSharp:Le,arcexpect:Ne};function nt(e){return/^(\d.*|null|true|false|yes|no|on|off|y|n)$/i.test(e)?`"${e}"`:e}function Me({name:e,version:t}){let{MajorVersion:r,MinorVersion:i,PatchVersion:a}=X(t);return`---
Name: ${nt(e)}
MajorVersion: ${r}
MinorVersion: ${i}
PatchVersion: ${a}
Summary: Say in one sentence what this package checks.
Description: Say here what an ARC needs in order to pass.
Publish: false
---`}function Ve(e){return`
${e} Set Publish to true when the package is ready. After that, this file can never change.
${e} The frontmatter takes no comments. Copy more fields, such as these, between its two --- lines:
${e}
${e} Authors:
${e}   - FullName: Your Name
${e}     Email: you@example.org
${e} Tags:
${e}   - Name: your-topic
`}function Ge(e,t){return D[t]==="Python"?`PACKAGE_METADATA = """
${Me(e)}
"""
${Ve("#")}${Oe[t]}`:`let [<Literal>]PACKAGE_METADATA = """(*
${Me(e)}
*)"""
${Ve("//")}${Oe[t]}`}var $={name:"my-package",version:"1.0.0"};function Je(e){return{text:Ge($,e),language:D[e]}}function Ue(e,t){let r=He(e);return{text:T(e,t),language:r}}async function qe(e,t){let r=(await e.record(t))?.releases??[],i=r.filter(p=>!ne(p)),a=B(i);if(a?.kind!==Y)throw new j(`No script named ${S(t)} is published here.`,"Start from a template instead.");let s=K(a.files),n=oe(s),l=await b(()=>ie(()=>e.source.stream(n),s,n,"Reload the page.")),c=r.map(({version:p})=>p);return{text:we(s.path,l,W(a.version,c)),language:He(s.path)}}function He(e){let t=ce(e);if(t!==void 0)return t;throw new j(`${S(e)} is not a script.`,"Choose a file that ends in .py or .fsx. For a dataset, switch to Data above.")}var at="0.0.0-draft";async function k(e,{text:t,language:r}){let i=E(e.configuration.policies),a=new me("draft",t),s=(await R([],()=>he(a,void 0,i)))?.document,n=ee(s?.value)?s.value:{},l=st(n),c=`${e.staging}/${l.name}/${v(l)}${pe[r].extension}`,d={...e,tree:Ee([A(c,t)]),scope:Re([c])},p=await Te(d),h=_e(p).findings.map(x=>ot(x,n,l));return{text:t,language:r,path:c,document:s,snapshot:d,verdict:p,findings:h}}function st(e){let{Name:t}=e,r=P({...e,PreReleaseVersionSuffix:"",BuildMetadataVersionSuffix:""}),i=[P(e),r].find(z)??at;return typeof t!="string"?{name:$.name,version:i}:{name:L(t)===void 0?t:xe(t),version:i}}function ot(e,t,r){let{rule:i,suggestion:a=[]}=e;if(i==="name-mismatch"&&typeof t.Name=="string"){let n=`${S(t.Name)} cannot be a package's name: ${L(t.Name)??""}.`;return{...e,message:n,hint:`Write \`Name: ${r.name}\`.`}}if(i!==Ae.id&&i!==Pe.id||a.length===0)return e;let s=a.flatMap(n=>"path"in n?[[n.path.join(),n.value]]:[]);return{...e,hint:`Raise the version in the frontmatter to ${P(Object.fromEntries(s))}.`}}var lt=40;async function Be(e,t){let r=new Set([t.text]),i=[],a=t;for(;r.size<=lt;){let s=await dt(a,r);if(s===void 0)break;r.add(s.text);let n=await k(e,{text:s.text,language:t.language});s.followed!==void 0&&pt(s.followed,a,n)||(s.followed!==void 0&&i.push(s.followed),a=n)}return a===t?void 0:{text:a.text,followed:i}}async function dt(e,t){let[r]=await Ie(e.snapshot,e.verdict.unpublished),i=r&&(await b(r.content)).toString();if(i!==void 0&&!t.has(i))return{text:i};for(let a of e.findings.toSorted(H)){let{suggestion:s=[]}=a,n=s.flatMap(c=>"path"in c?ct(e.document,c):c),l=_(e.text,n);if(!t.has(l))return{text:l,followed:a}}}function pt(e,t,r){return t.document!==void 0&&r.document===void 0?!0:!I(e)&&ze(r)>ze(t)}function ze({findings:e}){return e.filter(I).filter(({edits:t=[],suggestion:r=[]})=>t.length+r.length===0).length}function ct(e,{path:t,value:r}){if(e===void 0)return[];let i=r===""?"":ge(String(r));if(t.length===1)return ye(e,{[t.join()]:i});let a=e.nodeAt(t);return a===void 0?[]:[{start:a.start,end:a.end,text:i}]}async function Xe(e,t){let r=Ce(t.text)??t.language,i=await k(e,{text:t.text,language:r}),{path:a,findings:s,verdict:n}=i;return{language:r,path:a,findings:s,outcome:De(n),fix:await Be(e,i)}}o();o();var ft=F;var g={description:"site.json: what a registry's website says of itself, so that a client can cite its packages as their pages do.",type:"object",required:["title"],properties:{title:{description:"The registry's name.",type:"string"},publisher:{description:"Whom citations name as the publisher, if not the registry itself.",type:"string"},url:{description:"Where the website is served, if its build knew that.",type:"string",pattern:"^https?://\\S+$"}}},C=Object.prototype.hasOwnProperty,mt=new RegExp("^https?://\\S+$","u");function F(e,{instancePath:t="",parentData:r,parentDataProperty:i,rootData:a=e,dynamicAnchors:s={}}={}){let n=null,l=0,c=F.evaluated;if(c.dynamicProps&&(c.props=void 0),c.dynamicItems&&(c.items=void 0),e&&typeof e=="object"&&!Array.isArray(e)){if(e.title===void 0||!C.call(e,"title")){let d={instancePath:t,schemaPath:"#/required",keyword:"required",params:{missingProperty:"title"},schema:g.required,parentSchema:g,data:e};n===null?n=[d]:n.push(d),l++}if(e.title!==void 0&&C.call(e,"title")){let d=e.title;if(typeof d!="string"){let p={instancePath:t+"/title",schemaPath:"#/properties/title/type",keyword:"type",params:{type:"string"},schema:g.properties.title.type,parentSchema:g.properties.title,data:d};n===null?n=[p]:n.push(p),l++}}if(e.publisher!==void 0&&C.call(e,"publisher")){let d=e.publisher;if(typeof d!="string"){let p={instancePath:t+"/publisher",schemaPath:"#/properties/publisher/type",keyword:"type",params:{type:"string"},schema:g.properties.publisher.type,parentSchema:g.properties.publisher,data:d};n===null?n=[p]:n.push(p),l++}}if(e.url!==void 0&&C.call(e,"url")){let d=e.url;if(typeof d=="string"){if(!mt.test(d)){let p={instancePath:t+"/url",schemaPath:"#/properties/url/pattern",keyword:"pattern",params:{pattern:"^https?://\\S+$"},schema:"^https?://\\S+$",parentSchema:g.properties.url,data:d};n===null?n=[p]:n.push(p),l++}}else{let p={instancePath:t+"/url",schemaPath:"#/properties/url/type",keyword:"type",params:{type:"string"},schema:g.properties.url.type,parentSchema:g.properties.url,data:d};n===null?n=[p]:n.push(p),l++}}}else{let d={instancePath:t,schemaPath:"#/type",keyword:"type",params:{type:"object"},schema:g.type,parentSchema:g,data:e};n===null?n=[d]:n.push(d),l++}return F.errors=n,l===0}F.evaluated={props:{title:!0,publisher:!0,url:!0},dynamicProps:!1,dynamicItems:!1};var We=Object.assign(ft,{schema:g});o();var Ye="submit/rules.json";o();var O="site.json";var M="Check your connection, and reload the page.";async function Qe(e){let t=ut(e),r=JSON.parse((await t(Ye)).toString()),{staging:i,revision:a,policies:s,...n}=r,l=s.map(({schema:p,when:h,level:x,message:et})=>({schema:Ke(p),when:h&&Ke(h),level:x,message:et})),c={settings:n,policies:l,warnings:[]},d=async()=>{let p=N(O,await t(O),We,M);return{...p,url:p.url??e.href.replace(/\/$/,"")}};return{staging:i,configuration:c,published:await gt(e,t,a),identity:d}}function ut(e){let t=new Map;return async r=>{let i=t.get(r)??await Ze(e,r);return t.set(r,i),i}}async function Ze(e,t){let r=await fetch(new URL(te(t),e),{cache:"no-cache"}).then(i=>i.ok?i.arrayBuffer():void 0).catch(()=>{});if(r===void 0)throw new J(`${t} cannot be fetched from this site.`,M);return f.Buffer.from(r)}function Ke(e){let t=[],r=ve(Se(be,f.Buffer.from(JSON.stringify(e))),t);if(r===void 0)throw new G(t);return r}async function gt(e,t,r){let i=async(n,l)=>N(n,await t(n),l,M),a=r===0?[]:(await i(ae,Q)).packages,s=new Set(a.map(({name:n})=>n));return{revision:r,catalog:a,record:async n=>s.has(n)?i(se(n),Z):void 0,source:{read:t,async*stream(n){yield await Ze(e,n)}}}}var ht;async function w(){return ht??=await Qe(new URL("../",import.meta.url))}var yt={check:async e=>Xe(await w(),e),template:e=>Promise.resolve(Je(e)),nextVersion:async e=>qe((await w()).published,e),open:({name:e,bytes:t})=>Promise.resolve(Ue(e,f.Buffer.from(t))),async isPublished(e){let{published:t}=await w();return await le(t,v(e))!==void 0},async checkFolder(e,t){let{checkFolder:r}=await import("./checker-2MPIME4G.js");return(await r(await w(),e,t)).report},zipFolder:async(e,t)=>(await import("./checker-2MPIME4G.js")).zipFolder(await w(),e,t),async nextFolder(e,t){let{nextFolder:r}=await import("./checker-5OKOW32U.js");return r((await w()).published,e,t)}};function wt(e){return e instanceof q?`${e.message} ${e.finding.hint}`:e instanceof V?`${e.message} ${e.hint}`:U(e)}self.onmessage=async({data:{method:e,argument:t},ports:[r]})=>{try{r.postMessage({value:await yt[e](t,i=>r.postMessage({step:i}))})}catch(i){r.postMessage({problem:wt(i)})}};
