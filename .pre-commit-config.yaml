# `make hooks` installs these. They run the versions that requirements-dev.txt pins, so they agree with `make lint`.
default_install_hook_types: [pre-commit, pre-push]
default_stages: [pre-commit]
repos:
  - repo: local
    hooks:
      - id: ruff-check
        name: ruff check
        entry: sh -c 'exec "$(sh tools/find_python.sh)" -m ruff check --fix "$@"' sh
        language: system
        types: [python]
        require_serial: true
      - id: ruff-format
        name: ruff format
        entry: sh -c 'exec "$(sh tools/find_python.sh)" -m ruff format "$@"' sh
        language: system
        types: [python]
        require_serial: true
      - id: lint
        name: make lint
        entry: make lint
        language: system
        pass_filenames: false
        always_run: true
        stages: [pre-push]
