name: Test and publish the playground

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages

jobs:
  test-and-build:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v7
        with:
          # The tests compare the library with earlier releases, which they read from the git history.
          fetch-depth: 0
      - uses: actions/cache@v6
        with:
          path: ~/.cache/linrank
          key: tools-${{ hashFiles('Cargo.lock', 'crates/xtask/src/**') }}
          restore-keys: tools-
      - run: bash .ci/run
      - run: cp dist/linrank.html dist/site/
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist/site

  publish:
    needs: test-and-build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
