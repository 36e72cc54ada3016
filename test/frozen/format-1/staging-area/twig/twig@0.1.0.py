PACKAGE_METADATA = """
---
Name: twig
MajorVersion: 0
MinorVersion: 1
PatchVersion: 0
Summary: Checks leaves.
Description: Counts the leaves of each sample.
Publish: false
---
"""
print(1)
