# make docs copies this beside nbdev's processed notebooks, so paths are those inside nbs/.
project:
  type: website
  output-dir: _site

format:
  html:
    theme: litera # it uses system fonts, so the site needs no network
    css: styles.css
    toc: true
    toc-depth: 3
    html-math-method: katex

website:
  title: qdap
  search: true
  page-navigation: true
  sidebar:
    style: docked
    search: true
    collapse-level: 1
    contents:
      - index.ipynb
      - section: Tutorials
        contents:
          - tutorials/first_fit.ipynb
          - tutorials/choosing.ipynb
          - tutorials/pipelines.ipynb
          - tutorials/from_r.ipynb
      - section: Theory
        contents:
          - theory/why.ipynb
          - theory/theorem1.ipynb
          - theory/special_cases.ipynb
          - theory/surface.ipynb
          - theory/consistency.ipynb
          - theory/affine.ipynb
          - theory/solver.ipynb
          - theory/differences.ipynb
          - theory/statements.ipynb
      - section: Results
        contents:
          - results/paper.ipynb
          - results/accuracy.ipynb
          - results/speed.ipynb
      - section: Reference
        contents:
          - api/package.ipynb
          - api/qdapcv.ipynb
          - api/qdap.ipynb
          - api/base.ipynb
          - api/error.ipynb
          - api/direction.ipynb
          - api/class_moments.ipynb
          - api/loadings.ipynb
          - api/summary.ipynb
          - api/plots.ipynb
          - api/saving.ipynb
          - api/covariance_tests.ipynb
          - api/baselines.ipynb
          - api/simulation.ipynb
          - api/datasets.ipynb
          - api/experiments.ipynb
          - api/cli.ipynb
      - section: How a fit works
        contents:
          - api/moments.ipynb
          - api/pair.ipynb
          - api/spectrum.ipynb
          - api/curve.ipynb
          - api/descent.ipynb
          - api/rule.ipynb
          - api/guard.ipynb
          - api/sample.ipynb
          - api/sparse.ipynb
          - api/projection.ipynb
          - api/model.ipynb
          - api/candidates.ipynb
          - api/selection.ipynb
          - api/lazy.ipynb
      - section: Plumbing
        contents:
          - api/arguments.ipynb
          - api/tables.ipynb
          - api/files.ipynb
          - api/sheets.ipynb
          - api/columns.ipynb
          - api/main.ipynb
          - api/drawing.ipynb
          - api/tuned.ipynb
          - api/protocol.ipynb
          - api/benchmark.ipynb
          - api/support.ipynb
      - section: Checks
        contents:
          - checks/sklearn.ipynb
          - checks/invariance.ipynb
          - checks/awkward.ipynb
          - checks/large.ipynb
          - checks/published.ipynb
          - checks/promises.ipynb
      - contributing.ipynb
