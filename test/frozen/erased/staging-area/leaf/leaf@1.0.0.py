PACKAGE_METADATA = """
---
Name: leaf
MajorVersion: 1
MinorVersion: 0
PatchVersion: 0
Summary: Checks leaves.
Description: Counts the leaves of each sample.
Publish: true
Authors:
  - FullName: Example Author
    Email: author@example.org
    Affiliation: Example Institute
    AffiliationLink: http://example.org/institute
Tags:
  - Name: plants
  - Name: leaf
    TermSourceREF: PO
    TermAccessionNumber: PO:0025034
ReleaseNotes: |
  - First
  - Second
CQCHookEndpoint: https://hooks.example.org/cqc
Inputs:
  - id: fewest
    type: int?
    label: Fewest leaves
    doc: Samples with fewer fail.
    inputBinding:
      prefix: --fewest
      position: 2
---
"""
print(1)
