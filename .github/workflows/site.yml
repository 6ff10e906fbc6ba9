name: Test and publish

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

# A run that joins a group cancels the one waiting there, even if that one is newer. So each pushed commit has a group
# of its own, and repeating an old run cannot stop the newest from publishing. Its last step keeps an old one from doing so.
concurrency:
  group: ${{ github.workflow }}-${{ github.event.pull_request.number || github.sha }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  test:
    runs-on: ubuntu-latest
    container:
      image: python:3.13-bookworm # Debian, which packages all three browsers.
      options: --init --shm-size=2g
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v7
      - run: git config --global --add safe.directory "$PWD"
      - run: bash .ci/run
      - if: github.event_name == 'push'
        id: pages
        uses: actions/configure-pages@v6
      - run: make site
        env:
          SITE_URL: ${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site

  behaviour:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-python@v7
        with:
          python-version: "3.13"
      - run: python -m pip install ".[scenarios]"
      - name: Put the behaviour diff in the job summary
        env:
          BASE: ${{ github.event.pull_request.base.sha }}
        run: bash .github/behaviour-diff "$BASE" >> "$GITHUB_STEP_SUMMARY"

  publish:
    if: github.event_name == 'push'
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - name: Find the newest commit, in case this run is a slow or repeated old one
        id: newest
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          sha=$(gh api "repos/$GITHUB_REPOSITORY/commits/$GITHUB_REF_NAME" --jq .sha)
          echo "sha=$sha" >> "$GITHUB_OUTPUT"
      - if: steps.newest.outputs.sha == github.sha
        id: pages
        uses: actions/deploy-pages@v5
