moved:
  scans@1.0.0:
    raw/scan.tif: https://example.org/new/scan.tif
