VENV ?= .venv
PYTHON = $(abspath $(VENV))/bin/python
QGIS_PYTHON ?= /usr/bin/python3
CONDA_QGIS ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/classical-geodesy/qgis-3.44
SOURCE = __init__.py algorithms core georef gui provider
SCREEN = env -u WAYLAND_DISPLAY QT_QPA_PLATFORM=xcb xvfb-run -a -s "-screen 0 1400x900x24"
PYTEST = -m pytest -n $(WORKERS) --dist loadgroup $(PYTEST_ARGS)
WORKERS ?= 2

.PHONY: demo test test-long test-all test-3.44 lint zip wheel bench bench-quick trials test-trixie test-sid docs screenshots examples models translations tools

demo:
	@scripts/setup.sh qgis
	@$(QGIS_PYTHON) scripts/demo.py

test: lint
	$(SCREEN) $(PYTHON) $(PYTEST) -m "not long"

test-long: tools
	$(SCREEN) $(PYTHON) $(PYTEST) -m long

test-all: lint
	$(SCREEN) $(PYTHON) $(PYTEST)

# Activating that QGIS lets PROJ fetch grids from the internet, which would change the results.
test-3.44:
	@scripts/setup.sh conda "$(CONDA_QGIS)"
	micromamba run -p "$(CONDA_QGIS)" env PROJ_NETWORK=OFF $(SCREEN) python $(PYTEST)

lint: tools
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	scripts/typecheck.sh $(PYTHON)
	$(PYTHON) -m flake8 --select=QGS1,QGS4 --extend-ignore=QGS105 $(SOURCE)
	$(PYTHON) scripts/check_qt6_names.py $(VENV)/qt6-stubs $(SOURCE)
	$(dir $(PYTHON))vermin --quiet --no-tips --violations --target=3.8- $(SOURCE)
	$(PYTHON) -m bandit -q -r $(SOURCE)

zip:
	python3 scripts/make_zip.py

wheel: tools
	$(PYTHON) -m build --outdir dist

bench: tools
	$(SCREEN) $(PYTHON) scripts/bench.py $(BENCH_ARGS)

bench-quick:
	$(MAKE) bench BENCH_ARGS=quick

trials: tools
	$(PYTHON) scripts/trials.py $(TRIALS_ARGS)

test-trixie test-sid:
	scripts/test-in-chroot.sh $(@:test-%=%)

docs: tools
	$(PYTHON) scripts/make_docs.py

screenshots: tools
	$(SCREEN) $(PYTHON) scripts/make_screenshots.py

examples: tools
	$(SCREEN) $(PYTHON) scripts/make_example_scans.py

models: tools
	$(PYTHON) scripts/make_models.py

translations: tools
	$(PYTHON) scripts/update_translations.py

tools:
	@scripts/setup.sh tools $(VENV)
