include:
  - local: .gitlab/eodoc.yml

workflow:
  rules:
    - if: $CI_MERGE_REQUEST_IID
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH

# In their usual stage, eodoc's jobs only join the pipelines of other jobs. Remove this once the project has some.
.eodoc:
  stage: test
