# Checks and builds the documentation. It runs a pull request's code, so it gets no secrets and cannot write.
name: eodoc build

on:
  push:
    branches: [main, master]
    # A tag is published in its own folder if the config has "versions": "versions.json".
    tags: ['v[0-9]*', '[0-9]*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 2
          persist-credentials: false
      # Without these flags, npm 12 refuses a package from a git URL or a tarball's URL.
      - run: npm ci --allow-git=all --allow-remote=all
      - uses: ./node_modules/eodoc
        with:
          # A preview has only the changed pages, and links to the main site for the others.
          changed-only: true
