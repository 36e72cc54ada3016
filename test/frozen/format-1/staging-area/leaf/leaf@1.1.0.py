PACKAGE_METADATA = """
---
Name: leaf
MajorVersion: 1
MinorVersion: 1
PatchVersion: 0
Summary: Checks leaves.
Description: Counts the leaves of each sample.
Publish: true
---
"""
print(1)
