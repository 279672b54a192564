PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
PIP := PYTHONWARNINGS=ignore $(BIN)/python -m pip --quiet --disable-pip-version-check
SOURCE := app engines reports rules schemas templates

.PHONY: demo solver test validation benchmarks lint install system-libraries clean

demo: install system-libraries
	$(BIN)/shosa check examples/viaduct.yaml --rules jssc-2003 --pdf dossier.pdf

# Compiled once beforehand, or each worker would do it.
solver: install
	$(BIN)/python -c 'from shosa.engines.analysis.frame.warmup import warm_up; warm_up(print)'

test: solver system-libraries
	OPENBLAS_NUM_THREADS=1 PYTHONDONTWRITEBYTECODE= $(BIN)/pytest --numprocesses auto --dist loadfile

validation: install
	$(BIN)/python benchmarks/validation

benchmarks: install
	$(PIP) install -c constraints.txt -e '.[benchmark]' --config-settings editable_mode=strict
	PYTHONDONTWRITEBYTECODE= $(BIN)/python benchmarks

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy -p shosa
	$(BIN)/lint-imports

# A strict editable install links each file, so it is repeated when the list of files changes.
install: $(VENV)/dependencies
	@find $(SOURCE) -type f -not -path '*/__pycache__/*' | sort > $(VENV)/files.new
	@if ! cmp -s $(VENV)/files.new $(VENV)/files || ! ls -d build/__editable__* > /dev/null 2>&1; then \
		$(PIP) install --no-deps --no-build-isolation -e . --config-settings editable_mode=strict \
		&& cp $(VENV)/files.new $(VENV)/files; \
	fi

$(VENV)/dependencies: pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "shosa needs Python 3.11 or later: make PYTHON=python3.11")'
	test -x $(BIN)/pip || $(PYTHON) -m venv $(VENV)
	$(PIP) install -c constraints.txt -e '.[dev]' --config-settings editable_mode=strict
	@rm -f $(VENV)/files
	@touch $@

system-libraries:
	@sh .ci/system-libraries $(PYTHON)

clean:
	rm -rf $(VENV) build dist *.egg-info dossier.pdf
