# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The platform of whole-platform.yaml. Each variant makes one slip, and expects its doubts.
code: steel-platforms
title: Slips in the description of a platform
origin: computed
inputs:
  load: {q_dead: 0.5 kPa, gamma_f_dead: 1.2, q_live: 12 kPa, gamma_f_live: 1.2}
  deck: {type: steel_plate, t: 10 mm}
  beam: {section: 26B2, steel: C245, gamma_c: 1, l: 6 m, a: 1.2 m, connection: flush, coped: true,
         h_coped: 200 mm, braced_by_deck: true}
  cleat: {steel: C245, gamma_c: 1, h: 180 mm, t: 8 mm, e: 100 mm}
  cleat_weld: {k_f: 6 mm}
  bolt: {class: "4.6", d: 20 mm, n: 2, R_bp: 365 MPa}
  girder: {steel: C245, gamma_c: 1, L: 12 m, loading: point, k_self_weight: 1.04, plastic: false,
           h_w: 1100 mm, t_w: 10 mm, b_f: 300 mm, t_f: 20 mm, section_change: true, x_change: 2.2 m,
           b_f_end: 200 mm, local_load: false, braced_by_deck: true}
  flange_weld: {k_f: 6 mm}
  stiffener: {a: 1.2 m, b_h: 90 mm, t_s: 8 mm}
  panel: {x: 5.4 m}
  bearing: {b: 200 mm, t_s: 14 mm}
  bearing_weld: {k_f: 6 mm}
  column: {type: rolled_i, section: 30K1, steel: C255, gamma_c: 1, girders: 2, l_x: 6 m, l_y: 6 m,
           mu_x: 1, mu_y: 1, beam_support: cap}
  cap: {gamma_c: 1, t_plate: 20 mm, t_rib: 25 mm, t_web: 14 mm, h: 350 mm, milled: true}
  cap_weld: {k_f: 8 mm}
  base: {type: traverse, concrete: B15, k_loc: 1.2, gamma_c: 1, B: 450 mm, L: 450 mm, t: 25 mm}
  traverse: {t: 12 mm, h: 300 mm}
  traverse_weld: {k_f: 8 mm}
  plate_weld: {k_f: 10 mm}
  weld: {electrode: E46}
expect:
  verdict: pass
  doubts: {cap.cutout: assumed}
variants:
  - title: The column is given one girder's reaction, and carries two
    set: {column.section: 26K1, column.N: 602 kN}
    expect:
      checks:
        column.buckling: {verdict: pass, utilisation: 0.5067}
      doubts: {column.N: inconsistent}
  - title: Under both reactions it fails
    set: {column.section: 26K1}
    expect:
      checks:
        column.buckling: {verdict: fail, utilisation: 1.045}
      doubts: {}
  - title: A cope is given for a beam that is said to have none
    set: {beam.coped: false, beam.h_coped: 90 mm}
    expect:
      doubts: {beam.h_coped: unused}
  - title: With that cope the web fails, and the cleat does not fit
    set: {beam.h_coped: 90 mm}
    expect:
      checks:
        beam.shear: {verdict: fail, utilisation: 1.156}
      doubts: {cleat.h: inconsistent}
  - title: A lighter beam suits clause 3, but not its joint
    set: {load.q_live: 9 kPa, beam.section: 18B1, beam.l: 4 m, beam.h_coped: 130 mm}
    expect:
      verdict: fail
      checks:
        beam.bending: {verdict: pass}
        cleat_weld.max_leg: {verdict: fail, utilisation: 1.163}
      doubts: {cleat.h: inconsistent}
  - title: A cleat deeper than the web of an uncoped beam
    set: {beam.coped: false, beam.h_coped: null, cleat.h: 250 mm}
    expect:
      doubts: {cleat.h: inconsistent}
  - title: More bolts than the cleat holds
    set: {bolt.n: 5}
    expect:
      doubts: {bolt.n: inconsistent}
  - title: A joint designed for less than the reaction
    set: {cleat.P: 50 kN}
    expect:
      doubts: {cleat.P: inconsistent}
  - title: A tenth of the live load
    set: {load.q_live: 1.2 kPa}
    expect:
      doubts: {load.q_live: unusual}
  - title: Load factors too low for the ratio that the guide takes
    set: {load.gamma_f_live: 1.05}
    expect:
      doubts: {girder.k: assumed}
  - title: A resistance of another grade
    set: {girder.R_y: 335 MPa}
    expect:
      doubts: {girder.R_y: unusual}
  - title: A floor load without most of the live load
    set: {load.q_n: 10 kPa}
    expect:
      doubts: {load.q_n: inconsistent}
  - title: A design load below the characteristic
    set: {load.q: 12 kPa}
    expect:
      doubts: {load.q: inconsistent}
  - title: A beam's loads below the floor's
    set: {beam.q_n: 13 kN/m, beam.q: 15 kN/m}
    expect:
      doubts: {beam.q_n: inconsistent, beam.q: inconsistent}
  - title: A beam's forces below those of its load
    set: {beam.M: 70 kN*m, beam.V: 50 kN}
    expect:
      doubts: {beam.M: inconsistent, beam.V: inconsistent, beam.pure_bending: assumed}
  - title: A buckling length with no restraints to make it
    set: {beam.braced_by_deck: false, beam.restraints: 0, beam.l_ef: 2 m}
    expect:
      doubts: {beam.l_ef: inconsistent}
  - title: A girder under less than one beam
    set: {girder.F: 50 kN}
    expect:
      doubts: {girder.F: inconsistent}
  - title: A girder's own spacing of the beams
    set: {girder.a: 2.4 m}
    expect:
      doubts: {girder.a: inconsistent}
  - title: A girder's point load below the beams'
    set: {girder.P: 100 kN}
    expect:
      doubts: {girder.P: inconsistent}
  - title: A girder's spread load below the beams'
    set: {girder.q: 80 kN/m}
    expect:
      doubts: {girder.q: inconsistent}
  - title: A girder's forces below those of its load
    set: {girder.M: 1500 kN*m, girder.Q: 450 kN, girder.V: 500 kN}
    expect:
      doubts: {girder.M: inconsistent, girder.Q: inconsistent, girder.V: inconsistent}
  - title: Forces at the change below those of the load
    set: {girder.M_change: 800 kN*m, girder.Q_change: 300 kN}
    expect:
      doubts: {girder.M_change: inconsistent, girder.Q_change: inconsistent}
  - title: A ratio of loads that hides deflection
    set: {girder.k: 1.3}
    expect:
      doubts: {girder.k: inconsistent}
  - title: Flush beams that load the top flange, on a wider flange than theirs
    set: {girder.local_load: true, girder.b_beam: 200 mm}
    expect:
      doubts: {girder.local_load: inconsistent, girder.b_beam: inconsistent}
  - title: A panel at the support with the full flanges
    set: {panel.x: 0.6 m, panel.section: full}
    expect:
      doubts: {panel.section: inconsistent}
  - title: A panel near midspan with half its moment
    set: {panel.M: 900 kN*m, panel.Q: 60 kN}
    expect:
      doubts: {panel.M: inconsistent, panel.Q: inconsistent}
  - title: A column under less than one girder
    set: {column.girders: null, column.N: 500 kN, cap.F: 500 kN}
    expect:
      doubts: {column.N: inconsistent, cap.F: inconsistent}
  - title: A cap under fewer girders than the column
    set: {cap.F: 1000 kN}
    expect:
      doubts: {cap.F: inconsistent}
  - title: A cap under more than the column
    set: {cap.F: 1700 kN}
    expect:
      doubts: {cap.F: inconsistent}
  - title: A force that passes the cap by
    set: {column.N: 1700 kN, cap.F: 1205 kN}
    expect:
      doubts: {cap.F: inconsistent}
  - title: A cap loaded over more than the bearing stiffener
    set: {cap.b_bearing: 260 mm}
    expect:
      doubts: {cap.b_bearing: inconsistent}
  - title: A shaft wider than its flanges
    set: {column.b: 320 mm}
    expect:
      doubts: {column.b: inconsistent}
