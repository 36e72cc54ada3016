let [<Literal>] PACKAGE_METADATA = """(*
---
Name: arc-ro-crate
MajorVersion: 1
MinorVersion: 0
PatchVersion: 0
Summary: Checks that the RO-Crate metadata of an ARC agrees with the files that are really there.
Description: |
  Compares `ro-crate-metadata.json`, or failing that `arc-ro-crate-metadata.json`, with the files of the ARC.

  **Critical**

  - The metadata is JSON with a `@graph`, and its descriptor is `about` a root `Dataset`.
  - Every local `File` or `Dataset` exists, and no id leads out of the ARC.
  - A folder typed both `File` and `Dataset` lists in `hasPart` exactly the files below it, at any depth.
    An ordinary file may have both types too.

  **Non-critical**

  - A folder typed `File` is also typed `Dataset`.

  Ids are paths from the top of the ARC and must match in case. They may be percent-encoded and may end in a
  `#` fragment. URLs are not fetched, and a `file:` URL counts as leading out of the ARC. A symbolic link counts
  as a file and is not followed. The JSON-LD context is not expanded; `MediaObject` is read as `File`.
Publish: true
Authors:
  - FullName: The accession maintainers
Tags:
  - Name: ARC
  - Name: RO-Crate
  - Name: metadata
ReleaseNotes: First release.
---
*)"""

open System
open System.IO
open System.Text
open System.Text.Json
open System.Text.RegularExpressions
open System.Xml.Linq

type Outcome =
    | Passed
    | Failed of string
    | Errored of string

type Case = { Name: string; Critical: bool; Outcome: Outcome }

type Entity = { Id: string; IsFile: bool; IsDataset: bool; Parts: string list; About: string list }

/// Paths are relative to the ARC, whose top folder is "".
type Inventory = { Files: Set<string>; Folders: Set<string> }

type Target =
    | NotLocal
    | Outside
    | Missing of string
    | LocalFile of string
    | LocalFolder of string

let metadataNames = [ "ro-crate-metadata.json"; "arc-ro-crate-metadata.json" ]

let critical name outcome = { Name = name; Critical = true; Outcome = outcome }

// Reading the metadata

/// JSON-LD writes a single value with or without an array around it.
let values (key: string) (node: JsonElement) =
    if node.ValueKind <> JsonValueKind.Object then
        []
    else
        match node.TryGetProperty key with
        | true, value when value.ValueKind = JsonValueKind.Array -> List.ofSeq (value.EnumerateArray())
        | true, value -> [ value ]
        | _ -> []

let asText (node: JsonElement) =
    if node.ValueKind = JsonValueKind.String then Some(node.GetString()) else None

let idOf node = values "@id" node |> List.tryPick asText

let readEntities (path: string) =
    use document = JsonDocument.Parse(File.ReadAllText(path, UTF8Encoding(false, true)))

    values "@graph" document.RootElement
    |> List.choose (fun node -> idOf node |> Option.map (fun id -> id, node))
    // Nodes that share an id describe one entity.
    |> List.groupBy fst
    |> List.map (fun (id, nodes) ->
        let all key = nodes |> List.collect (snd >> values key)
        let references key = all key |> List.choose (fun node -> idOf node |> Option.orElse (asText node))

        let hasType names =
            all "@type"
            |> List.choose asText
            |> List.exists (fun name -> Regex.IsMatch(name, $"^(https?://schema\\.org/|schema:)?({names})$"))

        { Id = id
          IsFile = hasType "File|MediaObject"
          IsDataset = hasType "Dataset"
          Parts = references "hasPart"
          About = references "about" })

let load (arc: string) (name: string) =
    try
        match readEntities (Path.Combine(arc, name)) with
        | [] -> Error(Failed $"{name} has no @graph of entities with an @id. Export it as flattened JSON-LD.")
        | entities -> Ok entities
    with
    | :? JsonException as error ->
        let line = error.LineNumber.GetValueOrDefault() + 1L
        Error(Failed $"{name} is not valid JSON at line {line}. Correct it or export it again.")
    | :? DecoderFallbackException
    | :? InvalidOperationException -> Error(Failed $"{name} holds text that is not valid Unicode. Export it as UTF-8.")
    | :? IOException
    | :? UnauthorizedAccessException -> Error(Errored $"{name} cannot be read. Check the file and its permissions.")

// Finding what an id names

/// Ids are looked up in this list rather than on disk, so that case counts on every system
/// and no id can make the script look outside the ARC.
let takeInventory (arc: string) =
    let rec walk prefix (folder: DirectoryInfo) inventory =
        folder.EnumerateFileSystemInfos()
        |> Seq.filter (fun entry -> entry.Name <> ".git" && entry.Name <> ".arc-validate-results")
        |> Seq.fold
            (fun found entry ->
                let path = prefix + entry.Name

                match entry with
                | :? DirectoryInfo as child when isNull child.LinkTarget && child.Exists ->
                    walk (path + "/") child { found with Folders = found.Folders.Add path }
                | _ -> { found with Files = found.Files.Add path })
            inventory

    walk "" (DirectoryInfo arc) { Files = Set.empty; Folders = set [ "" ] }

/// Resolves "." and "..". None when the path is absolute or climbs out of the ARC.
let normalise (path: string) =
    let step (trail: string list option) name =
        match trail, name with
        | None, _
        | Some [], ".." -> None
        | Some(_ :: above), ".." -> Some above
        | _, ("" | ".") -> trail
        | Some above, _ -> Some(name :: above)

    if Regex.IsMatch(path, @"^([/\\]|[a-z]:[/\\]|file:)", RegexOptions.IgnoreCase) then
        None
    else
        path.Split '/' |> Array.fold step (Some []) |> Option.map (List.rev >> String.concat "/")

let locate inventory (id: string) =
    let find spelling =
        match normalise spelling with
        | None -> Outside
        | Some path when inventory.Files.Contains path -> LocalFile path
        | Some path when inventory.Folders.Contains path -> LocalFolder path
        | Some path -> Missing path

    // A scheme has two letters or more here, since one letter is a Windows drive.
    if Regex.IsMatch(id, "^(#|_:|(?!file:)[a-z][a-z0-9+.-]+:)", RegexOptions.IgnoreCase) then
        NotLocal
    else
        let path = id.Split('#').[0]
        // Some producers do not encode ids, so a "%" or "#" may also be part of the name itself.
        let unencoded = [ path; id; id.Substring(0, max path.Length (id.LastIndexOf '#')) ]

        match find (Uri.UnescapeDataString path) with
        | Missing _ as missing ->
            unencoded
            |> List.map find
            |> List.tryFind (function LocalFile _ | LocalFolder _ -> true | _ -> false)
            |> Option.defaultValue missing
        | target -> target

// The cases

let checkRoot (name: string) entities =
    let descriptors = entities |> List.filter (fun entity -> List.contains (entity.Id.Replace("./", "")) metadataNames)
    let isRoot id = entities |> List.exists (fun entity -> entity.Id = id && entity.IsDataset)

    match descriptors |> List.collect _.About with
    | [] -> Failed $"{name} names no root. Add an entity with the @id {metadataNames.Head} whose 'about' refers to it."
    | ids when List.exists isRoot ids -> Passed
    | id :: _ -> Failed $"{name} names '{id}' as its root, but no Dataset has that @id. Add one or correct 'about'."

let checkParts inventory (folder: string) entity =
    let prefix = if folder = "" then "" else folder + "/"
    let isBelow (path: string) = path.StartsWith(prefix, StringComparison.Ordinal)

    let listed, surplus =
        entity.Parts
        |> List.fold
            (fun (listed, surplus) id ->
                match locate inventory id with
                | LocalFile path when isBelow path -> Set.add path listed, surplus
                | _ -> listed, Set.add id surplus)
            (Set.empty, Set.empty)

    let unlisted = Set.filter isBelow inventory.Files - listed
    let advise action (paths: Set<string>) = if paths.IsEmpty then "" else $""" {action}: {String.Join(", ", paths)}."""

    if unlisted.IsEmpty && surplus.IsEmpty then
        Passed
    else
        Failed(
            $"The hasPart of {entity.Id} does not match the folder."
            + advise "Add these files" unlisted
            + advise "Remove these, which are not files below it" surplus
        )

let checkEntity inventory entity =
    let id = entity.Id
    let exists = critical $"{id} exists in the ARC"

    match locate inventory id with
    | NotLocal -> []
    | Outside -> [ exists (Failed $"{id} leads out of the ARC. Use a path from the top of the ARC, or a web URL.") ]
    | Missing path -> [ exists (Failed $"{path} is missing. Add it, or correct or remove the entity {id}.") ]
    | LocalFolder path when entity.IsFile && entity.IsDataset ->
        [ exists Passed; critical $"{id} lists its files in hasPart" (checkParts inventory path entity) ]
    | LocalFolder _ when entity.IsFile ->
        [ exists Passed
          { Name = $"{id} is typed as a folder"
            Critical = false
            Outcome = Failed $"{id} is a folder typed only File. Add the type Dataset and put its files in hasPart." } ]
    | LocalFolder _
    | LocalFile _ -> [ exists Passed ]

let checkFiles arc entities =
    try
        let inventory = takeInventory arc

        entities
        |> List.filter (fun entity -> entity.IsFile || entity.IsDataset)
        |> List.collect (checkEntity inventory)
    with
    | :? IOException
    | :? UnauthorizedAccessException as error ->
        [ critical "Every folder can be listed" (Errored $"{error.Message} Check the permissions of that folder.") ]

let validate (arc: string) =
    let readable = critical "The RO-Crate metadata is readable"

    match metadataNames |> List.tryFind (fun name -> File.Exists(Path.Combine(arc, name))) with
    | None ->
        let names = String.Join(" nor ", metadataNames)
        [ readable (Failed $"Neither {names} is at the top of the ARC. Export the ARC as an RO-Crate to make one.") ]
    | Some name ->
        match load arc name with
        | Error outcome -> [ readable outcome ]
        | Ok entities ->
            [ readable Passed
              critical "The RO-Crate has a root Dataset" (checkRoot name entities)
              yield! checkFiles arc entities ]

// Writing the results

/// Reads a one-line or block value of the frontmatter; .NET has no YAML parser of its own.
let field (key: string) =
    let found = Regex.Match(PACKAGE_METADATA.ReplaceLineEndings "\n", $"(?m)^{key}: (.*)\n((?:  .*\n|\n)*)")

    match found.Groups[1].Value with
    | "|" -> Regex.Replace(found.Groups[2].Value, "(?m)^  ", "")
    | value -> value

let version = [ "Major"; "Minor"; "Patch" ] |> List.map (fun part -> field $"{part}Version") |> String.concat "."
let package = field "Name" + "@" + version

let totals cases =
    let count test = cases |> List.filter (_.Outcome >> test) |> List.length
    let passed = count ((=) Passed)

    {| HasFailures = passed < cases.Length
       Total = cases.Length
       Passed = passed
       Failed = count (function Failed _ -> true | _ -> false)
       Errored = count (function Errored _ -> true | _ -> false) |}

/// File names may hold control characters, which XML cannot carry even escaped.
let printable (text: string) =
    let unfit = @"[\p{Cc}\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]"
    Regex.Replace(text, unfit, fun found -> sprintf "\\u%04x" (int found.Value[0]))

let element (name: string) (attributes: (string * string) list) (children: XElement list) =
    XElement(XName.Get name, [ for key, value in attributes -> XAttribute(XName.Get key, printable value) ], children)

let junit (groups: (string * Case list) list) =
    let heading name cases =
        let sum = totals cases
        [ "name", name; "tests", string sum.Total; "failures", string sum.Failed; "errors", string sum.Errored ]

    let testCase group case =
        match case.Outcome with
        | Passed -> []
        | Failed message -> [ element "failure" [ ("message", message) ] [] ]
        | Errored message -> [ element "error" [ ("message", message) ] [] ]
        |> element "testcase" [ "name", case.Name; "classname", group ]

    [ for group, cases in groups -> element "testsuite" (heading group cases) (List.map (testCase group) cases) ]
    |> element "testsuites" (heading package (List.collect snd groups))
    |> sprintf "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n%O\n"

let badge (status: string) (colour: string) =
    let left, right = 7 * package.Length + 12, 7 * status.Length + 12

    $"""<svg xmlns="http://www.w3.org/2000/svg" width="{left + right}" height="20" role="img">
  <title>{package}: {status}</title>
  <rect width="{left}" height="20" fill="#444"/>
  <rect x="{left}" width="{right}" height="20" fill="{colour}"/>
  <g fill="#fff" font-family="Verdana,sans-serif" font-size="11" text-anchor="middle">
    <text x="{left / 2}" y="14">{package}</text>
    <text x="{left + right / 2}" y="14">{status}</text>
  </g>
</svg>
"""

let writeResults (out: string) cases =
    let must, should = List.partition _.Critical cases
    let all = totals cases
    let status = $"{all.Passed}/{all.Total} passed"

    let colour =
        if (totals must).HasFailures then "#c62828"
        elif all.HasFailures then "#9a6700"
        else "#2e7d32"

    let summary =
        {| Critical = totals must
           NonCritical = totals should
           ValidationPackage =
            {| Name = field "Name"
               Version = version
               Summary = field "Summary"
               Description = field "Description" |} |}

    let folder = Directory.CreateDirectory(Path.Combine(out, ".arc-validate-results", package))
    let write (name: string) (text: string) = File.WriteAllText(Path.Combine(folder.FullName, name), text)
    let json = JsonSerializer.Serialize(summary, JsonSerializerOptions(WriteIndented = true))
    write "validation_report.xml" (junit [ "Critical", must; "NonCritical", should ])
    write "badge.svg" (badge status colour)
    write "validation_summary.json" (json + "\n")
    printfn "%s: %s" package status

let stop (message: string) =
    eprintfn "%s: %s" package message
    exit 2

let rec parseOptions arguments =
    match arguments with
    | [] -> Map.empty
    | ("-i" | "-o" | "--source-branch" | "--source-commit-hash" as option) :: value :: rest ->
        parseOptions rest |> Map.add option value
    | other :: _ -> stop $"{other} is not an option, or lacks its value. Give -i <arc> -o <out>."

let options = fsi.CommandLineArgs |> List.ofArray |> List.tail |> parseOptions

match options.TryFind "-i", options.TryFind "-o" with
| Some arc, Some out when Directory.Exists arc ->
    let cases = validate arc

    try
        writeResults out cases
    with
    | :? IOException
    | :? UnauthorizedAccessException as error ->
        stop $"cannot write the results ({error.Message}). Give a writable folder after -o."
| Some arc, Some _ -> stop $"{arc} is not a folder. Give the top folder of an ARC after -i."
| _ -> stop "an option is missing. Give -i <arc> -o <out>."
