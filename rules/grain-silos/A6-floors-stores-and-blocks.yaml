# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  A6:
    title: Notation
    summary: Lists the manual's symbols, which the pack's names follow.
    also: {SNiP: A2}
    status: review

  A7:
    title: Depth factor of the pressure
    summary: Tabulates 1 - exp(-x), which clause 4.6 computes directly.
    values:
      pressure.A_1:
        title: Share of the limiting pressure at this depth
        min: 0
        max: 1
        formula: p_h * fill.f / (fill.gamma * silo.rho)

  A8:
    title: Factors for floors and hoppers
    summary: >-
      Gives a_4 and gamma_c by the kind of floor and of fill. All its figures are lost, so both
      are inputs.
    also: {SNiP: A3}
    status: lost
    inputs:
      pressure.a_4:
        title: Factor of the pressure on the floor
        min: 1
        usual: 1..2.5
        help: &in_appendix_8 >-
          Read it from appendix 8 of the manual, or appendix 3 of SNiP 2.10.05-85. The pack's copy
          has lost the figures.
      hopper.gamma_c:
        title: Service factor of the floor or hopper
        above: 0
        usual: 0.6..2
        help: *in_appendix_8

  A9:
    title: Pressure on the walls of a flat store
    summary: Grain that is heaped above its level at the wall presses as on a retaining wall.
    inputs:
      store.H: {title: Depth of grain at the wall, unit: m, above: 0 m, usual: 1..7 m}
      store.H_1: {title: Height of the heap above that level, unit: m, min: 0 m, usual: 0.6..8 m}
    tables:
      store_walls:
        title: Factors of pressure on a store wall
        ref: appendix 9
        source:
          status: restored
          note: >-
            The figure and the headings are damaged. Read this way, the factors lie within 0.005
            of those of a Coulomb wedge with phi = 25 degrees and f = 0.4.
        keys:
          ratio: {title: H over H_1, match: linear}
        columns: {tan_alpha: {}, k_1: {}, k_2: {}}
        rows:
          - [0.1, 1.953, 0.783, 0.794]
          - [0.2, 1.798, 0.748, 0.775]
          - [0.3, 1.672, 0.717, 0.749]
          - [0.5, 1.480, 0.664, 0.708]
          - [1.0, 1.202, 0.574, 0.635]
          - [2.0, 0.979, 0.482, 0.546]
          - [3.0, 0.896, 0.438, 0.496]
          - [4.0, 0.855, 0.413, 0.464]
    values:
      store.ratio:
        title: Depth at the wall over height of the heap
        above: 0
        valid:
          holds: >-
            (not given(fill.material) or fill.material == "grain")
            and (not given(fill.phi) or fill.phi == 25 [deg])
            and (not given(fill.f) or fill.f == 0.4)
          reason: The table is for grain, with phi = 25 degrees and f = 0.4.
        formula: H / H_1
      store.tan_alpha:
        title: Tangent of the sliding wedge's angle
        above: 0
        formula: store_walls.tan_alpha(ratio)
      store.k_1:
        title: Factor of the pressure
        above: 0
        formula: store_walls.k_1(ratio)
      store.k_2:
        title: Factor of the thrust
        above: 0
        formula: store_walls.k_2(ratio)
      store.p_hz:
        title: Pressure at the foot of the wall
        unit: kPa
        above: 0 kPa
        formula: fill.gamma * H * k_1
      store.N_h:
        title: Thrust on the wall
        unit: kN/m
        above: 0 kN/m
        formula: fill.gamma * H ^ 2 * k_2 / 2

  A10:
    title: Square silos of precast blocks
    summary: >-
      Moment factors and bolt forces for 3 x 3 m silos of bolted blocks up to 2.4 m high, with
      staggered joints.
    when: silo.shape == "square" and wall.construction == "precast_concrete"
    invokes: [wall.beta_span, wall.beta_1]
    inputs:
      wall.assembly:
        title: What the precast wall is built of
        options: [blocks, blocks_and_panels, other]
        help: The first two are bolted, with staggered joints. For any other, give wall.beta_1.
      wall.element_height:
        title: Height of a precast element
        unit: m
        above: 0 m
        usual: 0.5..3 m
      bolt.present:
        title: The blocks are bolted at the corners
        type: boolean
        default:
          cases:
            - when: given(count) or given(z_0) or given(A) or given(R_bt)
              formula: true
            - when: given(wall.assembly)
              formula: wall.assembly != "other"
            - otherwise: not given(wall.beta_1)
        consistent:
          holds: present or wall.assembly == "other"
          reason: The assemblies of appendix 10 are bolted, and their moment factors count on it.
      bolt.count:
        title: Bolts in the joint of one element
        type: integer
        min: 1
        usual: 1..8
        help: With none, set bolt.present to false.
      bolt.z_0: {title: Lever arm in the corner joint, unit: m, above: 0 m, usual: 0.05..0.4 m}
      bolt.A: {title: Net area of one bolt, unit: cm^2, above: 0 cm^2, usual: 0.5..8 cm^2}
      bolt.R_bt:
        title: Design tensile resistance of the bolts
        unit: MPa
        above: 0 MPa
        usual: 140..600 MPa
    values:
      wall.is_standard_size:
        title: The silo and its blocks have the sizes of appendix 10
        formula: >-
          silo.l <= 3 [m] <= silo.l_0 and (not given(element_height) or element_height <= 2.4 [m])
      bolt.p:
        title: Design pressure on the wall
        unit: kPa
        min: 0 kPa
        usual: 6..50 kPa
        formula: >-
          fill.gamma_f * (pressure.p_h + pressure.p_h3) + wall.psi_t * pressure.gamma_f * wall.p_ht
      bolt.N:
        title: Design tension in one bolt
        ref: appendix 10
        unit: kN
        min: 0 kN
        formula: p * (0.043 * silo.l_0 ^ 2 / z_0 + 0.707 * silo.l_0) * wall.element_height / count
        source:
          status: restored
          note: >-
            The copy loses the square of l_0. The dimensions need it, and only with it does
            example 1 reach 46.6 kN.
        remark:
          when: not wall.is_standard_size or wall.assembly == "other"
          text: Appendix 10 gives the bolt formula for 3 x 3 m silos, in courses of at most 2.4 m.
    checks:
      bolt.tension:
        title: Bolt tension
        when: present
        require: N <= R_bt * A
