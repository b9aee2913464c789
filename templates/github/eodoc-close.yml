# Starts "eodoc publish", which removes the preview. A fork's pull request has no token that could do so itself.
name: eodoc close

on:
  pull_request:
    types: [closed]

permissions: {}

jobs:
  close:
    runs-on: ubuntu-latest
    steps:
      - run: echo 'The workflow "eodoc publish" removes the preview.'
