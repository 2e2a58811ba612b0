# {{ mark }}
site_name: "{{ say("report_book.title") }}"
use_directory_urls: false
theme:
  name: material
  font: false
plugins: [search]
markdown_extensions:
  - attr_list
  - toc: {toc_depth: 2}
nav:
  - index.md
  - find.md
{% for book in books %}
  - "{{ book.name }}":
      - "{{ say("report_book.contents") }}": "{{ book.folder }}/index.md"
{% for page in book.pages() %}
      - "{{ book.folder }}/{{ page }}.md"
{% endfor %}
{% endfor %}
