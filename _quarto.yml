# The one configuration of the site. nbs/_quarto.yml links to it, so paths are those inside nbs/.
project:
  type: website
  output-dir: _site
  resources: [assets/, site.js]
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
    css: [styles.css, turn.css]
    include-after-body:
      text: <script type="module" src="/site.js"></script>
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
  search: false # site.js searches with Pagefind
  page-navigation: true
  # Every page renders its whole sidebar, and a single one of all pages doubles the build's time.
  # A page gets the first sidebar that lists it, so the manual's comes last. The "#" keeps the
  # links back from counting as a listing of the home page.
  sidebar:
    - id: tables
      style: docked
      collapse-level: 1
      contents:
        - text: Back to the manual
          href: /index.html#
        - section: Support
          contents:
            - source/support/arguments.ipynb
            - source/support/packing.ipynb
            - source/support/constants.ipynb
            - source/support/blocks.ipynb
            - source/support/atomic_write.ipynb
            - source/support/progress.ipynb
            - source/support/threads.ipynb
            - source/support/advice.ipynb
            - source/support/rendering.ipynb
        - section: Rows and their encoding
          contents:
            - source/tables/checking.ipynb
            - source/tables/copies.ipynb
            - source/tables/record.ipynb
            - source/tables/dependence.ipynb
            - source/tables/level_scores.ipynb
            - source/tables/gaps.ipynb
            - source/tables/encoding.ipynb
            - source/tables/level_sums.ipynb
            - source/tables/stack.ipynb
            - source/tables/ranges.ipynb
            - source/tables/stability.ipynb
        - section: What a column is
          contents:
            - source/tables/columns/matching.ipynb
            - source/tables/columns/numbers.ipynb
            - source/tables/columns/dates.ipynb
            - source/tables/columns/spelling.ipynb
            - source/tables/columns/cells.ipynb
            - source/tables/columns/column.ipynb
            - source/tables/columns/declarations.ipynb
            - source/tables/columns/guesses.ipynb
            - source/tables/columns/text_numbers.ipynb
            - source/tables/columns/values.ipynb
            - source/tables/columns/learning.ipynb
            - source/tables/columns/typed_table.ipynb
            - source/tables/columns/leaks.ipynb
        - section: Files
          contents:
            - source/tables/files/decoding.ipynb
            - source/tables/files/header.ipynb
            - source/tables/files/transposed.ipynb
            - source/tables/files/text_files.ipynb
            - source/tables/files/arff.ipynb
            - source/tables/files/orange.ipynb
            - source/tables/files/libsvm.ipynb
            - source/tables/files/workbooks.ipynb
            - source/tables/files/typed_files.ipynb
            - source/tables/files/value_labels.ipynb
            - source/tables/files/reading.ipynb
            - source/tables/files/labels.ipynb
            - source/tables/files/tables.ipynb
            - source/tables/files/read_table.ipynb
    - id: rules
      style: docked
      collapse-level: 1
      contents:
        - text: Back to the manual
          href: /index.html#
        - section: Moments, and what the rules share
          contents:
            - source/rules/probabilities.ipynb
            - source/rules/ranking.ipynb
            - source/rules/intervals.ipynb
            - source/rules/figures.ipynb
            - source/rules/normal_scores.ipynb
            - source/rules/moments.ipynb
            - source/rules/class_moments.ipynb
            - source/rules/sufficient.ipynb
            - source/rules/dask_pairing.ipynb
            - source/rules/dask_chunks.ipynb
            - source/rules/importance.ipynb
            - source/rules/moment_tests.ipynb
        - section: One fit
          contents:
            - source/rules/fit/directions.ipynb
            - source/rules/fit/standardising.ipynb
            - source/rules/fit/regularising.ipynb
            - source/rules/fit/sparse.ipynb
            - source/rules/fit/optimum.ipynb
            - source/rules/fit/settings.ipynb
            - source/rules/fit/guard_report.ipynb
            - source/rules/fit/guard.ipynb
            - source/rules/fit/projection.ipynb
            - source/rules/fit/one_pair.ipynb
            - source/rules/fit/levels.ipynb
            - source/rules/fit/stacked_pairs.ipynb
            - source/rules/fit/many_classes.ipynb
            - source/rules/fit/classwise.ipynb
            - source/rules/fit/predictor.ipynb
            - source/rules/fit/scarcity.ipynb
        - section: Tuning
          contents:
            - source/rules/tuning/folds.ipynb
            - source/rules/tuning/grid.ipynb
            - source/rules/tuning/splits.ipynb
            - source/rules/tuning/held_out.ipynb
            - source/rules/tuning/weights.ipynb
            - source/rules/tuning/calibration.ipynb
            - source/rules/tuning/assessment.ipynb
            - source/rules/tuning/search.ipynb
            - source/rules/tuning/refit.ipynb
        - section: The kernel
          contents:
            - source/rules/kernel/rule.ipynb
            - source/rules/kernel/landmarks.ipynb
            - source/rules/kernel/ridge.ipynb
            - source/rules/kernel/local.ipynb
            - source/rules/kernel/fitting.ipynb
        - section: The additive rule
          contents:
            - source/rules/additive/lookups.ipynb
            - source/rules/additive/rule.ipynb
            - source/rules/additive/basis.ipynb
            - source/rules/additive/design.ipynb
            - source/rules/additive/likelihood.ipynb
            - source/rules/additive/variances.ipynb
            - source/rules/additive/monotone.ipynb
            - source/rules/additive/pairs.ipynb
            - source/rules/additive/evidence.ipynb
            - source/rules/additive/tabulating.ipynb
            - source/rules/additive/sharpening.ipynb
            - source/rules/additive/fitting.ipynb
            - source/rules/additive/least_squares.ipynb
        - section: Gaps and typicality
          contents:
            - source/rules/densities/members.ipynb
            - source/rules/densities/normals.ipynb
            - source/rules/densities/copula.ipynb
            - source/rules/densities/filling.ipynb
            - source/rules/densities/imputation.ipynb
            - source/rules/densities/averaging.ipynb
            - source/rules/densities/typicality.ipynb
    - id: estimators
      style: docked
      collapse-level: 1
      contents:
        - text: Back to the manual
          href: /index.html#
        - section: QDAP and QDAPCV
          contents:
            - source/estimators/state.ipynb
            - source/estimators/held_out_words.ipynb
            - source/estimators/summary.ipynb
            - source/estimators/classifier.ipynb
            - source/estimators/new_rows.ipynb
            - source/estimators/equation.ipynb
            - source/estimators/shared.ipynb
            - source/estimators/plain.ipynb
            - source/estimators/scoring.ipynb
            - source/estimators/cross_validated.ipynb
            - source/estimators/loadings.ipynb
            - source/estimators/baseline.ipynb
        - section: AutoQDAP
          contents:
            - source/estimators/auto/preparing.ipynb
            - source/estimators/auto/sampling.ipynb
            - source/estimators/auto/curves.ipynb
            - source/estimators/auto/mixture.ipynb
            - source/estimators/auto/state.ipynb
            - source/estimators/auto/terms.ipynb
            - source/estimators/auto/base.ipynb
            - source/estimators/auto/estimator.ipynb
            - source/estimators/auto/fitting.ipynb
            - source/estimators/auto/parts.ipynb
        - section: Scorecard
          contents:
            - source/estimators/scorecard/estimator.ipynb
            - source/estimators/scorecard/structure.ipynb
            - source/estimators/scorecard/state.ipynb
            - source/estimators/scorecard/table.ipynb
            - source/estimators/scorecard/sql.ipynb
        - section: Groups of rows
          contents:
            - source/estimators/groups/tangent.ipynb
            - source/estimators/groups/describing.ipynb
            - source/estimators/groups/features.ipynb
        - section: Saving
          contents:
            - source/estimators/saving/checkpoints.ipynb
            - source/estimators/saving/migration.ipynb
            - source/estimators/saving/version1.ipynb
            - source/estimators/saving/old_pickles.ipynb
            - source/estimators/saving/model_file.ipynb
    - id: commands
      style: docked
      collapse-level: 1
      contents:
        - text: Back to the manual
          href: /index.html#
        - section: Reports
          contents:
            - source/reports/comparing.ipynb
            - source/reports/test_rows.ipynb
            - source/reports/decisions.ipynb
            - source/reports/evaluation.ipynb
            - source/reports/drawing.ipynb
            - source/reports/captions.ipynb
            - source/reports/performance.ipynb
            - source/reports/loadings.ipynb
            - source/reports/scores.ipynb
            - source/reports/effects.ipynb
            - source/reports/reasons.ipynb
        - section: Planning
          contents:
            - source/planning/expansion.ipynb
            - source/planning/curves.ipynb
            - source/planning/pilot.ipynb
            - source/planning/checks.ipynb
            - source/planning/sizes.ipynb
            - source/planning/bands.ipynb
            - source/planning/group_plan.ipynb
            - source/planning/plan.ipynb
        - section: Public modules
          contents:
            - source/package.ipynb
            - source/baselines.ipynb
            - source/covariance_tests.ipynb
            - source/datasets.ipynb
            - source/simulation.ipynb
            - source/experiments.ipynb
            - source/main.ipynb
            - source/plots.ipynb
            - source/results.ipynb
        - section: Command line
          contents:
            - source/cli/per_group.ipynb
            - source/cli/main.ipynb
            - source/cli/inputs.ipynb
            - source/cli/outputs.ipynb
            - source/cli/models.ipynb
            - source/cli/reproduce.ipynb
            - source/cli/compare.ipynb
            - source/cli/new_file.ipynb
            - source/cli/predict.ipynb
            - source/cli/evaluate.ipynb
            - source/cli/explain.ipynb
    - id: checks
      style: docked
      collapse-level: 1
      contents:
        - text: Back to the manual
          href: /index.html#
        - section: Checks
          contents:
            - checks/awkward.ipynb
            - checks/untidy.ipynb
            - checks/stated_errors.ipynb
            - checks/weights.ipynb
            - checks/priors.ipynb
            - checks/additive.ipynb
            - checks/rare.ipynb
            - checks/reading.ipynb
            - checks/new_rows.ipynb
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
      collapse-level: 1
      contents:
        - index.ipynb
        - section: Tutorials
          contents:
            - tutorials/first_fit.ipynb
            - tutorials/raw_table.ipynb
            - tutorials/explaining.ipynb
            - tutorials/validating.ipynb
            - tutorials/one_row.ipynb
            - tutorials/groups.ipynb
            - tutorials/choosing.ipynb
            - tutorials/planning.ipynb
            - tutorials/from_lda.ipynb
            - tutorials/pipelines.ipynb
            - tutorials/from_r.ipynb
        - section: Theory
          contents:
            - section: The paper
              contents:
                - paper/01_two_classes.ipynb
                - paper/02_theorem1.ipynb
                - paper/03_special_cases.ipynb
                - paper/04_invariance.ipynb
                - paper/05_surface.ipynb
                - paper/06_algorithm2.ipynb
                - paper/07_algorithm1.ipynb
                - paper/08_consistency.ipynb
                - paper/09_curve.ipynb
                - theory/statements.ipynb
            - section: Our additions
              contents:
                - theory/differences.ipynb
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
            - reference/Scorecard.ipynb
            - reference/GroupFeatures.ipynb
            - reference/evaluate.ipynb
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
            - text: Support and tables
              href: source/support/arguments.ipynb
            - text: Fitting the rules
              href: source/rules/probabilities.ipynb
            - text: Estimators
              href: source/estimators/state.ipynb
            - text: Reports, plans and commands
              href: source/reports/comparing.ipynb
        - text: Checks
          href: checks/awkward.ipynb
        - contributing.ipynb
        - workflow.ipynb
