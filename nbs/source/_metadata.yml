# Search leads to the manual, and the manual links here.
search: false
