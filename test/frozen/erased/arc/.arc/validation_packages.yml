validation_packages:
  - name: leaf
    version: 1.0.0
