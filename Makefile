VENV ?= .venv
PYTHON = $(abspath $(VENV))/bin/python
SOURCE = __init__.py algorithms core georef gui provider
SCREEN = env -u WAYLAND_DISPLAY QT_QPA_PLATFORM=xcb xvfb-run -a -s "-screen 0 1400x900x24"

.PHONY: demo test lint zip wheel bench bench-quick trials test-trixie test-sid docs screenshots models translations tools

demo:
	@scripts/setup.sh qgis
	@/usr/bin/python3 scripts/demo.py

test: lint
	$(SCREEN) $(PYTHON) -m pytest $(PYTEST_ARGS)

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

models: tools
	$(PYTHON) scripts/make_models.py

translations: tools
	$(PYTHON) scripts/update_translations.py

tools:
	@scripts/setup.sh tools $(VENV)
