name: eodoc
description: Check Eolian documentation, report what a pull request changes in the API, then build and upload the site.
branding:
  icon: book-open
  color: blue

inputs:
  sources:
    description: Folders or files of Eolian, one a line. By default, those of the config file, else the whole checkout.
    required: false
  config:
    description: The config file. By default, eodoc.config.json if there is one.
    required: false
  fail-on:
    description: With `breaking`, a pull request that breaks stable API fails. It still gets its preview.
    required: false
  fail-on-new-problems:
    description: With `true`, a pull request fails if it has a warning that its base does not have.
    required: false
  changed-only:
    description: With `true`, a preview has only the changed pages, and links to the published main site for the others.
    required: false
  pages-branch:
    description: The branch in which `changed-only` looks for the main site. By default, gh-pages.
    required: false

outputs:
  site:
    description: The folder of the built site.
    value: ${{ steps.build.outputs.site }}

runs:
  using: composite
  steps:
    - name: Install eodoc, unless npm has
      shell: bash
      run: cd "$GITHUB_ACTION_PATH" && { test -d dist || npm ci --no-audit --no-fund; }

    - name: Check, compare and build
      id: build
      shell: bash
      run: node "$GITHUB_ACTION_PATH/bin/eodoc.mjs" ci build
      env:
        INPUT_SOURCES: ${{ inputs.sources }}
        INPUT_CONFIG: ${{ inputs.config }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_FAIL_ON_NEW_PROBLEMS: ${{ inputs.fail-on-new-problems }}
        INPUT_CHANGED_ONLY: ${{ inputs.changed-only }}
        INPUT_PAGES_BRANCH: ${{ inputs.pages-branch }}

    - name: Upload
      if: ${{ !cancelled() && steps.build.outputs.artifact != '' }}
      uses: actions/upload-artifact@v7
      with:
        name: eodoc-site
        path: ${{ steps.build.outputs.artifact }}
        overwrite: true
        retention-days: 7
