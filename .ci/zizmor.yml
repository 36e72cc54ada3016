rules:
  unpinned-uses:
    config:
      policies:
        # Whoever runs a workflow trusts GitHub already, and nobody updates the hashes in a small registry.
        actions/*: ref-pin
        # The major tag is how a registry gets our fixes. `init --action` takes a hash instead.
        accession-registry/accession: ref-pin
        "*": hash-pin
  self-repository:
    ignore:
      # Our own registry's workflow says `./`, to work in any copy of this repository, also on runners too old for `$/`.
      # Nothing runs between the checkout and that step, so both name the same files.
      - registry.yml
