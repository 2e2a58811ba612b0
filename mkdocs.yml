site_name: normbook
use_directory_urls: false
theme:
  name: material
  font: false
  features: [navigation.sections, content.code.copy]
plugins: [search]
hooks: [docs/hooks.py]
exclude_docs: |
  hooks.py
  __pycache__/
not_in_nav: /rulebook/
validation:
  anchors: warn
  omitted_files: warn
markdown_extensions:
  - attr_list
  - pymdownx.highlight
  - pymdownx.superfences
  - toc: {toc_depth: 2}
nav:
  - Home: index.md
  - Engineers: [tutorial.md, input-sets.md, verdicts.md, places.md, commands.md, many-cases.md, derive.md, sensitivity.md, python-api.md]
  - Packs:
      - packs/grain-silos.md
      - packs/steel-platforms.md
      - packs/dbn-loads.md
      - packs/rail-track.md
      - packs/glulam-structures.md
  - Auditors: [auditing.md, Rulebook: rulebook/index.md, rulebook/find.md]
  - Code maintainers: [maintaining.md, rule-format.md, formulas.md, tables.md]
  - Developers: [architecture.md, speed.md]
