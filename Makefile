# Shortcuts that also set up a fresh Debian or Ubuntu machine. Elsewhere, use the CMake presets.
JOBS ?= $(shell nproc)
CMAKE_FLAGS ?=
ROOKERY := build/bin/rookery
PYTHON := $(CURDIR)/build/venv/bin/python
WITH_PYTHON := -DROOKERY_PYTHON_PACKAGE=ON -DROOKERY_PYTHON=$(PYTHON)

.PHONY: program demo test bench lint wheel baseline clean

program:
	@tools/install-packages.sh build
	cmake --preset default $(if $(wildcard build/CMakeCache.txt),,-DROOKERY_TESTS=OFF) $(CMAKE_FLAGS)
	cmake --build build -j $(JOBS) --target rookery_program

demo: program
	@examples/demo.sh $(ROOKERY) build/demo

test: build/venv/ready
	cmake --preset default -DROOKERY_TESTS=ON $(WITH_PYTHON) $(CMAKE_FLAGS)
	cmake --build build -j $(JOBS)
	ctest --preset default -j $(JOBS)

bench: build/venv/ready
	@tools/install-packages.sh bench
	$(PYTHON) -m pip install --quiet --disable-pip-version-check -r tests/requirements-bench.txt
	cmake --preset default -DROOKERY_BENCHMARKS=ON $(WITH_PYTHON) $(CMAKE_FLAGS)
	cmake --build build -j $(JOBS) --target rookery_program rookery_python rookery_bench
	$(PYTHON) tests/benchmarks/ratios.py build
	$(PYTHON) tests/benchmarks/octave_calls.py build

lint: build/venv/ready
	@tools/install-packages.sh bench lint
	cmake --preset default -DROOKERY_TESTS=ON -DROOKERY_BENCHMARKS=ON $(WITH_PYTHON) $(CMAKE_FLAGS)
	cmake --build build --target rookery_version
	PATH=$(CURDIR)/build/venv/bin:$$PATH tools/lint.sh $(JOBS)

wheel:
	@tools/install-packages.sh pip wheel
	CMAKE_BUILD_PARALLEL_LEVEL=$(JOBS) CMAKE_ARGS="$(CMAKE_FLAGS)" tools/build-wheel.sh

# Guards the results of new algorithms. Runs that are stored already stay as they are.
baseline: program
	tests/data/extend-baseline.sh $(ROOKERY)

build/venv/ready: tests/requirements.txt tests/requirements-alone.txt tools/install-packages.sh
	@tools/install-packages.sh build test
	@echo "Installing the Python packages of $< into build/venv"
	python3 -m venv build/venv
	$(PYTHON) -m pip install --quiet --disable-pip-version-check --no-compile -r $<
	$(PYTHON) -m pip install --quiet --disable-pip-version-check --no-compile --no-deps -r $(word 2,$^)
	@touch $@

clean:
	rm -rf build build-wheel dist
