# yaml-language-server: $schema=../../schemas/clauses.schema.json
# Chapter 6 works through one platform. Each of its clauses runs the rules that it illustrates.
# Its arithmetic is unreliable: examples/ holds its designs, with the printed figures.
clauses:
  "6.1":
    title: Worked example of a beam
    summary: A rolled beam is chosen. The deck above it is never checked, and is too flexible.
    invokes: ["3"]
  "6.2.1":
    title: Worked example of a girder's section
    summary: A girder of 17.4 m is sized and checked.
    invokes: ["4.1"]
  "6.2.2":
    title: Worked example of a change of section
    summary: The girder's flanges are narrowed 3 m from each support.
    invokes: ["4.2"]
  "6.2.3":
    title: Worked example of lateral buckling
    summary: The girder is tested against table 8 of SNiP II-23-81*.
    invokes: [girder.lateral_buckling]
  "6.2.4":
    title: Worked example of flange welds
    summary: The least leg governs the girder's flange welds.
    invokes: ["4.3"]
  "6.2.5":
    title: Worked example of a bearing stiffener
    summary: The plate at the girder's end and its welds are sized.
    invokes: ["4.5"]
  "6.2.6":
    title: Worked example of a flush joint
    summary: Cleats, welds and bolts are checked. The leg that it adopts is too large.
    invokes: ["4.6"]
  "6.3":
    title: Worked example of a battened column
    summary: Two channels are chosen. The gap between them is too narrow.
    invokes: ["5.3"]
  "6.3.1":
    title: Worked example of battens
    summary: The battens are sized and their stresses checked.
    invokes: [column.branch_slenderness, batten.spacing, batten.bending, batten.reduced_stress,
              batten.depth, batten.thickness]
  "6.3.2":
    title: Worked example of batten welds
    summary: The welds carry the shear and moment of a batten.
    invokes: [batten_weld.strength, batten_weld.min_leg, batten_weld.max_leg]
  "6.3.3":
    title: Worked example of a battened column's cap
    summary: The rib, its welds and the insert are sized. Clause 5.4 is run whole.
    invokes: ["5.4"]
  "6.3.4.1":
    title: Worked example of a battened column's base plate
    summary: The plate is sized from its three kinds of panel. Clause 5.4 is run whole.
    invokes: ["5.4"]
  "6.3.4.2":
    title: Worked example of a battened column's traverse
    summary: The traverse is sized from its welds. Clause 5.4 is run whole.
    invokes: ["5.4"]
  "6.4.1":
    title: Worked example of a solid column
    summary: A welded I is chosen. At its stated height it fails by buckling.
    invokes: ["5.2"]
  "6.4.2":
    title: Worked example of a solid column's cap
    summary: The ribs and the web that it adopts are too thin. Clause 5.4 is run whole.
    invokes: ["5.4"]
  "6.4.3":
    title: Worked example of a solid column's base plate
    summary: The plate is twice as thick as it needs to be. Clause 5.4 is run whole.
    invokes: ["5.4"]
  "6.4.3.1":
    title: Worked example of a solid column's traverse
    summary: The welds that it adopts are too weak. Clause 5.4 is run whole.
    invokes: ["5.4"]
