# Each target installs what it needs into .venv. Where there is no make: python tasks.py serve

# Asked from outside this folder, because a pyenv shim obeys .python-version and fails if 3.13 is not installed.
PYTHON ?= $(shell cd / && python3 -c "import sys; print(sys.executable)")

.PHONY: serve site quick test lint format bench language pin
serve site quick test lint format bench language pin:
	@"$(PYTHON)" tasks.py $@ $(ARGS)
