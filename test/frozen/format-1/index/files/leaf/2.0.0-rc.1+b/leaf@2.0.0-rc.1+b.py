PACKAGE_METADATA = """
---
Name: leaf
MajorVersion: 2
MinorVersion: 0
PatchVersion: 0
Summary: Checks leaves.
Description: Counts the leaves of each sample.
Publish: true
PreReleaseVersionSuffix: rc.1
BuildMetadataVersionSuffix: b
---
"""
print(1)
