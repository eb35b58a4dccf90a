bibliography: references.bib
link-citations: true
# Our own theorems have letters. A page starts at its own, as in `crossref: {thm-labels: alpha B}`.
