# Search leads to the results, and those link here.
search: false
