"""Build the site and check it.

Quarto itself runs the scripts that `_quarto.yml` names, in `_proc` and with whichever Python it
finds. So those import the standard library alone.
"""
