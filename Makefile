PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.ready
# Notebooks run side by side, so each keeps to one BLAS thread.
SERIAL := OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1

.PHONY: demo test lab setup export outputs lint docs check-docs check-tutorials reproduce reproduce-quick accuracy large one-row rare groups plan-coverage bench mutants lock

demo: $(READY)
	$(BIN)/python -m qdap compare

test: $(READY)
	$(SERIAL) $(BIN)/nbdev_test $(ARGS)

lab: $(READY)
	$(BIN)/jupyter lab nbs

setup: $(READY)

$(READY): settings.ini requirements/lock.txt requirements/data.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || { \
		echo "qdap needs Python 3.11 or later, and $(PYTHON) is $$($(PYTHON) -V 2>&1)."; \
		echo "Name a newer one: make PYTHON=python3.12"; exit 1; }
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --no-deps -r requirements/lock.txt -r requirements/data.txt
	$(BIN)/python -m pip install --quiet --no-deps --editable .
	ln -sf nbdev-test $(BIN)/nbdev_test
	touch $@

export: $(READY)
	$(BIN)/nbdev-export
	$(BIN)/python -m tools.export_benchmarks

outputs: export
	$(SERIAL) $(BIN)/nbdev_test --flags slow --save $(ARGS)
	$(BIN)/python -m tools.shrink_pictures
	$(BIN)/nbdev-clean
	$(BIN)/python -m tools.readme_picture

lint: $(READY)
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

docs: $(READY)
	$(BIN)/python -m tools.website.build

check-docs: docs
	$(BIN)/python -m tools.website.check

# It runs the notebooks that `make docs` put in the site.
check-tutorials: $(READY)
	$(BIN)/python -m tools.run_tutorials

reproduce: $(READY)
	$(BIN)/python -m qdap reproduce --checkpoints .checkpoints --output nbs/results/errors.csv
	rm -r .checkpoints

reproduce-quick: $(READY)
	$(BIN)/python -m qdap reproduce --quick

# Run it again after an interruption, and it goes on from where it stopped.
accuracy: $(READY)
	$(BIN)/python -m pip install --quiet -r requirements/benchmark.txt
	$(SERIAL) $(BIN)/python -m benchmarks.accuracy .accuracy.jsonl
	rm .accuracy.jsonl

large: $(READY)
	$(BIN)/python -m pip install --quiet -r requirements/benchmark.txt
	$(SERIAL) $(BIN)/python -m benchmarks.large

one-row: $(READY)
	$(SERIAL) $(BIN)/python -m benchmarks.one_row

rare: $(READY)
	$(SERIAL) $(BIN)/python -m benchmarks.rare

groups: $(READY)
	$(BIN)/python -m pip install --quiet --no-deps -r requirements/groups.txt
	$(SERIAL) $(BIN)/python -m benchmarks.recordings

plan-coverage: $(READY)
	$(SERIAL) $(BIN)/python -m benchmarks.coverage

bench: $(READY)
	$(BIN)/python -m benchmarks.speed nbs/results/speed.json
	$(SERIAL) $(BIN)/python -m benchmarks.scale nbs/results/scale.json

# ARGS="--seed 1" draws another sample. After an interruption, it goes on from where it stopped.
mutants: $(READY)
	$(BIN)/python -m pip install --quiet -r requirements/mutants.txt
	$(SERIAL) $(BIN)/python -m tools.mutants $(ARGS)

# Needs uv.
lock:
	$(PYTHON) tools/requirements.py dev | uv pip compile - --quiet --universal \
		--python-version 3.11 --no-header --no-annotate --output-file requirements/lock.txt
