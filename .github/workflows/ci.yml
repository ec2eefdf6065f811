name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    # `.ci/run` installs Debian packages, Coq 8.16 among them.
    container: rust:1-bookworm
    timeout-minutes: 40
    steps:
      - run: apt-get update && apt-get install --yes --no-install-recommends npm python3-venv
      - uses: actions/checkout@v4
      - run: .ci/run
