/** The code of an F# script that needs no dependency, and so writes the result files itself. */
export const FSHARP = String.raw`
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
`;
