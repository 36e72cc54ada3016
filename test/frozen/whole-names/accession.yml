title: Plant packages
url: https://example.org/r
