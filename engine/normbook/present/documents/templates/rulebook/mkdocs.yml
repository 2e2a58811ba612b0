# {{ mark }}
site_name: Rulebook
use_directory_urls: false
theme:
  name: material
  font: false
plugins: [search]
markdown_extensions:
  - attr_list
  - toc: {toc_depth: 2}
