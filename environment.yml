# QGIS's long-term release from conda-forge, for development. See CONTRIBUTING.md.
# `make setup` adds the packages that come from pip, and leaves NumPy as it is.
name: response-planner
channels:
  - conda-forge
  - nodefaults
dependencies:
  - qgis=3.44
  - python=3.12
  - scipy
  - matplotlib-base
  - jinja2
  - requests
  - pip
  - make
  - git
