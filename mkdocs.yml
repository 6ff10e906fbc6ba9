site_name: Call out of turn
site_description: What a bridge director says and does when someone calls out of turn or makes an insufficient bid.
site_url: !ENV [SITE_URL, ""]  # Where the site is published, if that is known.
copyright: This is an unofficial paraphrase of the Laws of Duplicate Bridge. The law book governs.
strict: true

nav:
  - Quick ruling: index.md
  - Checker: check.md
  - At the table:
      - table/charts.md
      - table/print.md
      - table/procedure.md
      - table/checker.md
      - table/comparable.md
      - table/offline.md
  - Laws:
      - laws/2017/index.md
      - laws/2017/30.md
      - laws/2017/31.md
      - laws/2017/32.md
      - laws/2017/17.md
      - laws/2017/21.md
      - laws/2017/23.md
      - laws/2017/24.md
      - laws/2017/25.md
      - laws/2017/26.md
      - laws/2017/27.md
      - laws/2017/28.md
      - laws/2017/29.md
      - laws/2017/33.md
      - laws/2017/36.md
      - laws/2017/37.md
      - laws/2017/38.md
      - laws/2017/39.md
      - The opening lead:
          - laws/2017/54.md
          - laws/2017/47.md
          - laws/2017/48.md
          - laws/2017/49.md
          - laws/2017/50.md
          - laws/2017/51.md
          - laws/2017/52.md
      - laws/2017/several.md
      - laws/2017/other.md
      - Superseded 2007 Laws:
          - laws/2007/index.md
          - laws/2007/30.md
          - laws/2007/31.md
          - laws/2007/32.md
          - laws/2007/17.md
          - laws/2007/21.md
          - laws/2007/25.md
          - laws/2007/26.md
          - laws/2007/27.md
          - laws/2007/28.md
          - laws/2007/29.md
          - laws/2007/33.md
          - laws/2007/36.md
          - laws/2007/37.md
          - laws/2007/38.md
          - laws/2007/39.md
          - laws/2007/several.md
          - laws/2007/other.md
  - Guide:
      - guide/practice.md
      - guide/mistakes.md
      - guide/changes.md
      - guide/unsettled.md
      - guide/glossary.md
      - guide/typing.md
  - Editors:
      - editors/index.md
      - editors/workbench.md
      - editors/wording.md
      - editors/drafts.md
      - editors/steps.md
      - editors/clauses.md
  - Developers:
      - developers/architecture.md
      - developers/reference.md
      - developers/site.md
      - developers/translating.md
      - developers/figures.md

not_in_nav: |
  /quick/*
  /table/charts-2007.md

theme:
  name: material
  language: en
  variant: classic  # Read by Zensical alone: Material's look.
  custom_dir: site_assets/shell/theme
  font: false
  logo: icon.svg
  favicon: icon-192.png  # Not the SVG, which Chromium draws anew whenever the checker changes its link.
  palette:
    - media: "(prefers-color-scheme)"
      primary: custom
      accent: custom
      toggle: { icon: material/brightness-auto, name: Switch to light colours }
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      accent: custom
      toggle: { icon: material/brightness-7, name: Switch to dark colours }
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      accent: custom
      toggle: { icon: material/brightness-4, name: Follow the device's colours }

plugins:
  - search:
      # A clause's bracket does not split it: the "b" of 31A2(b) would find every word that begins with b.
      separator: '[\s\-,:;!?=\[\])"`/]+|\((?![a-z]{1,3}\))|\.(?!\d)'
  - markdown-exec:
      ansi: "off"
      languages: [python, bash, console, pycon]

# Makes no page: it adds the scripts and the runtime to the built site, as site_assets.build does after Zensical.
hooks:
  - site_assets/build/after_mkdocs.py

markdown_extensions:
  - abbr
  - admonition
  - attr_list
  - def_list
  - md_in_html
  - tables
  - toc
  - pymdownx.details
  - pymdownx.highlight
  - pymdownx.superfences
  - pymdownx.snippets:
      auto_append: [site_assets/shell/abbreviations.md]
      check_paths: true

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn
