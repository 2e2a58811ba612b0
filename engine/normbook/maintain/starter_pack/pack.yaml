# yaml-language-server: $schema=schemas/pack.schema.json
format: 1
id: PACK_ID
version: 0.1.0              # raise it with every change of a rule
title: A new code
document:
  designation: MY CODE 1    # how the document is cited
  language: en
notice: No licensed engineer has reviewed this pack.
