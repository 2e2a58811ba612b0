# An invented code that uses every construct of the rule format. Its figures mean nothing.
format: 1
id: racks
version: 1.0.0
title: Invented code for storage racks
document: {designation: RC 1, language: en}
notice: This code is invented.
not_covered: [fire]
catalogs: [rack-profiles]
subjects:
  rack: {title: The rack as a whole}
  shelf: {title: One shelf, part_of: rack}
  top_bolt: {part_of: shelf}
numberings:
  OLD: {title: The code that RC 1 replaced, aliases: [СТАР]}
editions:
  - {id: first}
  - {id: second, title: with amendment 1, folder: amendment, notice: The amendment is a draft.}
