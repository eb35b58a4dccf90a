# Quarto reads this file only where nbdev has not prepared the notebooks, since nbdev does not copy
# it to _proc. The false project type stops Quarto before it deletes _site or edits .gitignore.
project:
  type: "(notebooks that nbdev has not prepared). Build the site with `make docs` or `nbdev-docs`."
