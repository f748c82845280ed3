PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
# The build tools write sources in the locale's encoding, and boards read UTF-8.
BUNDLE := $(BIN)/python -X utf8 -m bundle
KEEP = $(if $(EFFECTS),--effects $(EFFECTS))

.PHONY: demo install bundle register gallery test lint

demo: .venv/.installed
	$(BIN)/ledmotion run examples/ledmotion_crossfade.py --seconds 19 --out demo.gif

# These three take EFFECTS="Rainbow Comet" and MPY_CROSS=path; see docs/installing.md.
install: .venv/.installed
	$(BUNDLE) install $(KEEP) $(if $(DRIVE),--drive "$(DRIVE)")

bundle: .venv/.installed
	$(BUNDLE) build $(KEEP)

register: .venv/.installed
	$(BUNDLE) register $(KEEP)

gallery: .venv/.dev-installed
	$(BIN)/python docs/make_reference.py
	$(BIN)/python docs/make_gallery.py
	$(BIN)/python docs/make_guide_pictures.py

test: lint node_modules/.installed
	$(BIN)/pytest -n auto

lint: .venv/.dev-installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	@# Its stub hides this file from the run above.
	cp ledmotion/settings/__init__.py .venv/setting_kinds.py && $(BIN)/mypy .venv/setting_kinds.py
	$(BIN)/lint-imports

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 10) and "ledmotion needs Python 3.10 or later; name one, as in: make demo PYTHON=python3.12")'
	$(PYTHON) -m venv .venv || { rm -f $@; exit 1; }

.venv/.installed: pyproject.toml | $(BIN)/python
	cp bundle/bytecode_in_venv.pth "$$($(BIN)/python -c 'import sysconfig; print(sysconfig.get_path("purelib"))')"
	$(PIP) -e ".[bundle]"
	touch $@

.venv/.dev-installed: .venv/.installed
	$(PIP) -e ".[dev]"
	touch $@

node_modules/.installed: package.json | .venv/.dev-installed
	PATH="$(CURDIR)/$(BIN):$$PATH" npm install --no-package-lock --no-audit --no-fund
	touch $@
