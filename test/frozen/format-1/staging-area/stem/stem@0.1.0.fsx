let [<Literal>] PACKAGE_METADATA = """(*
---
Name: stem
MajorVersion: 0
MinorVersion: 1
PatchVersion: 0
Summary: Checks leaves.
Description: Counts the leaves of each sample.
Publish: true
---
*)"""
printfn "stem"
