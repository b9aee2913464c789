# Publishes the default branch with GitLab Pages. A merge request or another branch gets its API changes in the job's
# log, and its site as an artifact to download and open with `eodoc preview`.
.eodoc:
  # Every project has the stage .post, and GitLab starts no pipeline that has only jobs of that stage. So these jobs
  # join the pipelines that the project already has, and add none. With no needs, they start at once.
  stage: .post
  needs: []
  image: node:24
  before_script:
    # Without these flags, npm 12 refuses a package from a git URL or a tarball's URL.
    - npm ci --allow-git=all --allow-remote=all

eodoc-preview:
  extends: .eodoc
  rules:
    - if: $CI_MERGE_REQUEST_IID
    - if: $CI_COMMIT_BRANCH && $CI_COMMIT_BRANCH != $CI_DEFAULT_BRANCH
  variables:
    GIT_DEPTH: '0'
  script:
    - |
      if [ -n "$CI_MERGE_REQUEST_IID" ]; then
        name="!$CI_MERGE_REQUEST_IID"
        base="${CI_MERGE_REQUEST_TARGET_BRANCH_SHA:-$CI_MERGE_REQUEST_DIFF_BASE_SHA}"
      else
        name="$CI_COMMIT_BRANCH"
        git fetch --no-tags origin "refs/heads/$CI_DEFAULT_BRANCH"
        base="$(git merge-base HEAD FETCH_HEAD)"
      fi
    - ./node_modules/eodoc/bin/eodoc.mjs check --since "$base"
    - ./node_modules/eodoc/bin/eodoc.mjs diff --since "$base"
    - ./node_modules/eodoc/bin/eodoc.mjs build --out eodoc-preview --baseline "$base" --banner "Preview of $name" --noindex
  artifacts:
    expose_as: API preview
    paths: [eodoc-preview/]
    expire_in: 2 weeks

eodoc-pages:
  extends: .eodoc
  # This needs GitLab 17.6. On an older one, delete the line and call the job `pages`.
  pages: true
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  script:
    - ./node_modules/eodoc/bin/eodoc.mjs check
    - ./node_modules/eodoc/bin/eodoc.mjs build --out public --site "$CI_PAGES_URL"
  artifacts:
    paths: [public]
