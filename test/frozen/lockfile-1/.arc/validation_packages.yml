validation_packages:
  - name: leaf
    version: 1.0.0
    roll_forward: latest_minor
  - name: stem
