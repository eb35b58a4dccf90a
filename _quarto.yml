# The one configuration of the site. nbs/_quarto.yml links to it, so paths are those inside nbs/.
project:
  type: website
  output-dir: _site
  resources: [assets/]
  pre-render:
    - ../tools/website/katex.py
  post-render:
    - ../tools/website/downloads.py
    - ../tools/website/search.py
    - ../tools/website/expire.py

# One file, as seen from the top and from nbs/. It stops a bare `quarto render`.
metadata-files: [nbs/_unprepared.yml, _unprepared.yml]

format:
  html:
    theme: litera # it uses system fonts, so the site needs no network
    css: styles.css
    grid: # narrow sides leave a desktop room for 100 characters of code
      sidebar-width: 250px
      body-width: 860px
      margin-width: 220px
    tbl-colwidths: false
    toc: true
    toc-depth: 3
    toc-expand: true
    html-math-method:
      method: katex
      url: /assets/katex/

website:
  title: qdap
  search: true
  page-navigation: true
  # Every page renders its whole sidebar, and a single one of all pages doubles the build's time.
  # A page gets the first sidebar that lists it, so the manual's comes last. The "#" keeps the
  # links back from counting as a listing of the home page.
  sidebar:
    - id: core
      style: docked
      search: true
      collapse-level: 1
      contents:
        - text: Back to the manual
          href: /index.html#
        - section: Core
          contents:
            - source/core/arguments.ipynb
            - source/core/packing.ipynb
            - source/core/constants.ipynb
            - source/core/error.ipynb
            - source/core/pair.ipynb
            - source/core/link.ipynb
            - source/core/ranking.ipynb
            - source/core/normal_scores.ipynb
            - source/core/spectrum.ipynb
            - source/core/curve.ipynb
            - source/core/descent.ipynb
            - source/core/blocks.ipynb
            - source/core/rule.ipynb
            - source/core/pair_rules.ipynb
            - source/core/class_rule.ipynb
            - source/core/sparse.ipynb
        - section: Support
          contents:
            - source/support/atomic_write.ipynb
            - source/support/progress.ipynb
            - source/support/threads.ipynb
            - source/support/advice.ipynb
            - source/support/significance.ipynb
            - source/support/judging.ipynb
    - id: tables
      style: docked
      search: true
      collapse-level: 1
      contents:
        - text: Back to the manual
          href: /index.html#
        - section: Checked rows
          contents:
            - source/rows/checking.ipynb
            - source/rows/copies.ipynb
            - source/rows/synthetic.ipynb
            - source/rows/record.ipynb
            - source/rows/near_copies.ipynb
            - source/rows/drift.ipynb
            - source/rows/dependence.ipynb
        - section: What a column is
          contents:
            - source/columns/spelling.ipynb
            - source/columns/numbers.ipynb
            - source/columns/cells.ipynb
            - source/columns/declarations.ipynb
            - source/columns/column.ipynb
            - source/columns/guesses.ipynb
            - source/columns/percentages.ipynb
            - source/columns/marks.ipynb
            - source/columns/values.ipynb
            - source/columns/learning.ipynb
            - source/columns/typed_table.ipynb
            - source/columns/leaks.ipynb
        - section: Columns to numbers
          contents:
            - source/encoding/encoding.ipynb
            - source/encoding/level_scores.ipynb
            - source/encoding/level_sums.ipynb
        - section: Files
          contents:
            - source/files/decoding.ipynb
            - source/files/archives.ipynb
            - source/files/foreign.ipynb
            - source/files/header.ipynb
            - source/files/turned.ipynb
            - source/files/text_files.ipynb
            - source/files/arff.ipynb
            - source/files/orange.ipynb
            - source/files/libsvm.ipynb
            - source/files/worksheets.ipynb
            - source/files/workbooks.ipynb
            - source/files/typed_files.ipynb
            - source/files/value_labels.ipynb
            - source/files/reading.ipynb
            - source/files/labels.ipynb
            - source/files/tables.ipynb
            - source/files/totals.ipynb
            - source/files/read_table.ipynb
    - id: rules
      style: docked
      search: true
      collapse-level: 1
      contents:
        - text: Back to the manual
          href: /index.html#
        - section: Moments
          contents:
            - source/moments/moments.ipynb
            - source/moments/class_moments.ipynb
            - source/moments/evidence.ipynb
            - source/moments/equal_covariance.ipynb
        - section: Dask
          contents:
            - source/dask/pairing.ipynb
            - source/dask/chunks.ipynb
        - section: Fitting
          contents:
            - source/fit/standardising.ipynb
            - source/fit/direction.ipynb
            - source/fit/settings.ipynb
            - source/fit/guard_report.ipynb
            - source/fit/guard.ipynb
            - source/fit/projection.ipynb
            - source/fit/one_pair.ipynb
            - source/fit/borrowing.ipynb
            - source/fit/levels.ipynb
            - source/fit/stacked_pairs.ipynb
            - source/fit/many_classes.ipynb
            - source/fit/classwise.ipynb
            - source/fit/predictor.ipynb
            - source/fit/scarcity.ipynb
            - source/fit/importance.ipynb
            - source/fit/separation.ipynb
        - section: Tuning
          contents:
            - source/tuning/folds.ipynb
            - source/tuning/independence.ipynb
            - source/tuning/later.ipynb
            - source/tuning/grid.ipynb
            - source/tuning/held_out.ipynb
            - source/tuning/trials.ipynb
            - source/tuning/weights.ipynb
            - source/tuning/calibration.ipynb
            - source/tuning/assessment.ipynb
            - source/tuning/untuned.ipynb
            - source/tuning/search.ipynb
            - source/tuning/refit.ipynb
        - section: The kernel
          contents:
            - source/kernel/rule.ipynb
            - source/kernel/landmarks.ipynb
            - source/kernel/relevance.ipynb
            - source/kernel/ridge.ipynb
            - source/kernel/whole.ipynb
            - source/kernel/local.ipynb
            - source/kernel/fitting.ipynb
        - section: The additive rule
          contents:
            - source/additive/ramps.ipynb
            - source/additive/regression.ipynb
            - source/additive/decision.ipynb
            - source/additive/rule.ipynb
            - source/additive/fitting.ipynb
        - section: Gaps and typicality
          contents:
            - source/densities/members.ipynb
            - source/densities/normals.ipynb
            - source/densities/copula.ipynb
            - source/densities/completion.ipynb
            - source/densities/imputing.ipynb
            - source/densities/yardsticks.ipynb
            - source/densities/typicality.ipynb
    - id: estimators
      style: docked
      search: true
      collapse-level: 1
      contents:
        - text: Back to the manual
          href: /index.html#
        - section: QDAP and QDAPCV
          contents:
            - source/estimators/state.ipynb
            - source/estimators/classifier.ipynb
            - source/estimators/new_rows.ipynb
            - source/estimators/equation.ipynb
            - source/estimators/held_out_words.ipynb
            - source/estimators/summary.ipynb
            - source/estimators/shared.ipynb
            - source/estimators/plain.ipynb
            - source/estimators/scoring.ipynb
            - source/estimators/cross_validated.ipynb
            - source/estimators/loadings.ipynb
        - section: AutoQDAP
          contents:
            - source/auto/preparing.ipynb
            - source/auto/sampling.ipynb
            - source/auto/mixture.ipynb
            - source/auto/state.ipynb
            - source/auto/terms.ipynb
            - source/auto/estimator.ipynb
        - section: Groups of rows
          contents:
            - source/groups/stack.ipynb
            - source/groups/covariance.ipynb
            - source/groups/tangent.ipynb
            - source/groups/wide.ipynb
            - source/groups/describing.ipynb
            - source/groups/features.ipynb
        - section: Saving
          contents:
            - source/saving/checkpoints.ipynb
            - source/saving/values.ipynb
            - source/saving/version1.ipynb
            - source/saving/old_pickles.ipynb
            - source/saving/model_file.ipynb
    - id: commands
      style: docked
      search: true
      collapse-level: 1
      contents:
        - text: Back to the manual
          href: /index.html#
        - section: Pictures
          contents:
            - source/pictures/drawing.ipynb
            - source/pictures/scores.ipynb
            - source/pictures/effects.ipynb
            - source/pictures/reasons.ipynb
        - section: Planning
          contents:
            - source/planning/expansion.ipynb
            - source/planning/curves.ipynb
            - source/planning/pilot.ipynb
            - source/planning/replicas.ipynb
            - source/planning/checks.ipynb
            - source/planning/sizes.ipynb
            - source/planning/bands.ipynb
            - source/planning/classes.ipynb
            - source/planning/two_levels.ipynb
            - source/planning/group_plan.ipynb
            - source/planning/plan.ipynb
        - section: Public modules
          contents:
            - source/package.ipynb
            - source/baseline.ipynb
            - source/baselines.ipynb
            - source/covariance_tests.ipynb
            - source/datasets.ipynb
            - source/experiments.ipynb
            - source/main.ipynb
            - source/plots.ipynb
            - source/results.ipynb
            - source/simulation.ipynb
        - section: Command line
          contents:
            - source/cli/flags.ipynb
            - source/cli/per_group.ipynb
            - source/cli/main.ipynb
            - source/cli/inputs.ipynb
            - source/cli/writing.ipynb
            - source/cli/outputs.ipynb
            - source/cli/models.ipynb
            - source/cli/protocol.ipynb
            - source/cli/compare.ipynb
            - source/cli/predict.ipynb
            - source/cli/out_of_fold.ipynb
            - source/cli/explain.ipynb
            - source/cli/reproduce.ipynb
    - id: checks
      style: docked
      search: true
      collapse-level: 1
      contents:
        - text: Back to the manual
          href: /index.html#
        - section: Checks
          contents:
            - checks/awkward.ipynb
            - checks/untidy.ipynb
            - checks/weights.ipynb
            - checks/priors.ipynb
            - checks/rare.ipynb
            - checks/reading.ipynb
            - checks/same_answer.ipynb
            - checks/one_row.ipynb
            - checks/groups.ipynb
            - checks/command_line.ipynb
            - checks/dask.ipynb
            - checks/docstrings.ipynb
            - checks/invariance.ipynb
            - checks/large.ipynb
            - checks/layout.ipynb
            - checks/page_helpers.ipynb
            - checks/promises.ipynb
            - checks/published.ipynb
            - checks/sklearn.ipynb
    - id: manual
      style: docked
      search: true
      collapse-level: 1
      contents:
        - index.ipynb
        - section: Tutorials
          contents:
            - tutorials/first_fit.ipynb
            - tutorials/raw_table.ipynb
            - tutorials/explaining.ipynb
            - tutorials/one_row.ipynb
            - tutorials/groups.ipynb
            - tutorials/choosing.ipynb
            - tutorials/planning.ipynb
            - tutorials/from_lda.ipynb
            - tutorials/pipelines.ipynb
            - tutorials/from_r.ipynb
        - section: Theory
          contents:
            - theory/gaussian.ipynb
            - section: The paper
              contents:
                - theory/why.ipynb
                - theory/theorem1.ipynb
                - theory/special_cases.ipynb
                - theory/algorithm.ipynb
                - theory/consistency.ipynb
                - theory/affine.ipynb
                - theory/surface.ipynb
                - theory/statements.ipynb
            - section: Our additions
              contents:
                - theory/differences.ipynb
                - theory/solver.ipynb
                - theory/guard.ipynb
                - theory/rare.ipynb
                - theory/tuning.ipynb
                - theory/additive.ipynb
                - theory/kernel.ipynb
                - theory/one_row.ipynb
            - section: Our answers to the paper's questions
              contents:
                - theory/rows.ipynb
                - theory/dependent.ipynb
                - theory/groups.ipynb
                - theory/signals.ipynb
            - theory/notation.ipynb
            - theory/terms.ipynb
            - theory/references.ipynb
        - section: Results
          contents:
            - results/accuracy.ipynb
            - results/large.ipynb
            - results/one_row.ipynb
            - results/rare.ipynb
            - results/groups.ipynb
            - results/planning.ipynb
            - results/paper.ipynb
            - results/speed.ipynb
            - section: How we measure
              contents:
                - benchmarks/tables.ipynb
                - benchmarks/rivals.ipynb
                - benchmarks/accuracy.ipynb
                - benchmarks/large.ipynb
                - benchmarks/one_row.ipynb
                - benchmarks/rare.ipynb
                - benchmarks/group_rivals.ipynb
                - benchmarks/recordings.ipynb
                - benchmarks/coverage.ipynb
                - benchmarks/speed.ipynb
                - benchmarks/scale.ipynb
        - section: Reference
          contents:
            - reference/index.ipynb
            - reference/QDAP.ipynb
            - reference/QDAPCV.ipynb
            - reference/AutoQDAP.ipynb
            - reference/GroupFeatures.ipynb
            - reference/read_table.ipynb
            - reference/ClassMoments.ipynb
            - reference/error.ipynb
            - reference/loadings.ipynb
            - reference/planning.ipynb
            - reference/saving.ipynb
            - reference/results.ipynb
            - reference/plots.ipynb
            - reference/covariance_tests.ipynb
            - reference/RDA.ipynb
            - reference/DSDA.ipynb
            - reference/DAP.ipynb
            - reference/simulation.ipynb
            - reference/datasets.ipynb
            - reference/experiments.ipynb
            - reference/command_line.ipynb
        - section: Source
          contents:
            - text: Core and support
              href: source/core/arguments.ipynb
            - text: Files and columns
              href: source/rows/checking.ipynb
            - text: Fitting the rules
              href: source/moments/moments.ipynb
            - text: Estimators
              href: source/estimators/state.ipynb
            - text: Plots, plans and commands
              href: source/pictures/drawing.ipynb
        - text: Checks
          href: checks/awkward.ipynb
        - contributing.ipynb
