PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.ready
INSTALL := $(BIN)/uv pip install --quiet --python $(BIN)/python
# Notebooks run side by side, so each keeps to one BLAS thread.
SERIAL := OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1
# uv compiles nothing, so Python must keep the bytecode, or each process starts seconds later.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test lab setup export outputs lint docs check-docs check-tutorials reproduce reproduce-quick accuracy large one-row rare groups plan-coverage bench mutants lock

demo: $(READY)
	$(BIN)/python -m qdap compare

test: $(READY)
	$(SERIAL) $(BIN)/python -m tools.run_notebooks $(ARGS)

lab: $(READY)
	$(BIN)/jupyter lab nbs

setup: $(READY)

$(READY): pyproject.toml settings.ini requirements/lock.txt requirements/data.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || { \
		echo "qdap needs Python 3.11 or later, and $(PYTHON) is $$($(PYTHON) -V 2>&1)."; \
		echo "Name a newer one: make PYTHON=python3.12"; exit 1; }
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --constraint requirements/lock.txt uv
	$(INSTALL) --no-deps -r requirements/lock.txt -r requirements/data.txt
	$(INSTALL) --no-deps --editable .
	ln -sf nbdev-test $(BIN)/nbdev_test
	touch $@

export: $(READY)
	$(BIN)/nbdev-export
	$(BIN)/python -m tools.export_benchmarks

outputs: export
	$(SERIAL) $(BIN)/python -m tools.store_outputs $(ARGS)

lint: $(READY)
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

docs: $(READY)
	$(BIN)/python -m tools.website.build

check-docs: docs
	$(BIN)/python -m tools.website.check

check-tutorials: $(READY)
	$(SERIAL) $(BIN)/python -m tools.run_tutorials

reproduce: $(READY)
	$(BIN)/python -m qdap reproduce --checkpoints .checkpoints --output nbs/results/errors.csv
	rm -r .checkpoints

reproduce-quick: $(READY)
	$(BIN)/python -m qdap reproduce --quick

# Run it again after an interruption, and it goes on from where it stopped.
accuracy: $(READY)
	$(INSTALL) -r requirements/benchmark.txt
	$(SERIAL) $(BIN)/python -m benchmarks.accuracy .accuracy.jsonl
	rm .accuracy.jsonl

large: $(READY)
	$(INSTALL) -r requirements/benchmark.txt
	$(SERIAL) $(BIN)/python -m benchmarks.large

one-row: $(READY)
	$(SERIAL) $(BIN)/python -m benchmarks.one_row

rare: $(READY)
	$(SERIAL) $(BIN)/python -m benchmarks.rare

groups: $(READY)
	$(INSTALL) --no-deps -r requirements/groups.txt
	$(SERIAL) $(BIN)/python -m benchmarks.recordings

plan-coverage: $(READY)
	$(SERIAL) $(BIN)/python -m benchmarks.coverage

bench: $(READY)
	$(BIN)/python -m benchmarks.speed nbs/results/speed.json
	$(SERIAL) $(BIN)/python -m benchmarks.scale nbs/results/scale.json

# ARGS="--since main" mutates only the lines that have changed since then.
mutants: export
	$(INSTALL) -r requirements/mutants.txt
	$(SERIAL) $(BIN)/python -m tools.mutants $(ARGS)

lock: $(READY)
	$(PYTHON) tools/requirements.py dev | $(BIN)/uv pip compile - --quiet --universal \
		--python-version 3.11 --no-header --no-annotate --output-file requirements/lock.txt
