# Publishes the main site, tags and previews, comments on pull requests, and removes the previews of closed ones.
# It can write, so it must never check out or run a pull request's code.
# Add no concurrency group: that drops waiting runs, and their deploys with them. Deploys that collide try again.
name: eodoc publish

on:
  workflow_run:
    workflows: [eodoc build, eodoc close]
    types: [completed]
  workflow_dispatch:

permissions:
  actions: read
  contents: write
  pages: write
  pull-requests: write

jobs:
  publish:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      # With no `ref`, this is the default branch.
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: npm ci --allow-git=all --allow-remote=all
      - run: ./node_modules/eodoc/bin/eodoc.mjs ci publish
        env:
          GITHUB_TOKEN: ${{ github.token }}
