title: accession's own registry
