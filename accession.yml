title: accession's own registry
on-error: hold
