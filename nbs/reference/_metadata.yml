# Quoted values such as "uniform" are Python, so their quotes must stay straight.
from: markdown-smart
