# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Checks of other prestressed walls
origin: computed
inputs:
  wall: {prestressed: true, construction: precast_concrete, t: 100 mm, element_height: 1.17 m}
  tendon:
    area: 0.227 cm^2
    R_s: 1230 MPa
    R_s_ser: 1480 MPa
    E_s: 180000 MPa
    count: 24
    sigma_sp: 1350 MPa
    length: 4.35 m
    xi_R: 0.48
    gamma_s6: 1
  silo: {shape: round, d: 5.76 m, h: 30 m, position: outer}
  fill: {material: grain, z: 25 m}
  climate: {theta_1: 8 delta_degC}
  section: {height: 2.4 m, b: 1.17 m}
  concrete: {class: B25, R_b: 14.8 MPa, R_bt_ser: 1.63 MPa, R_bp: 20 MPa, E_b: 27500 MPa}
  joint: {A_s: 12 cm^2, R_y: 230 MPa, overlap: 2.355 m}
  steel: {E: 210000 MPa}
expect:
  checks:
    star.strength: {verdict: out_of_range}
    star.fatigue_steel: {verdict: out_of_range}
    star.fatigue_concrete: {verdict: out_of_range}
variants:
  - title: With the figures that the manual lacks
    set:
      section.sigma_s_fatigue: 900 MPa
      section.sigma_b_fatigue: 9 MPa
      rebar.gamma_s3: 0.9
      section.a_crc_short: 0.1 mm
      section.a_crc_short_limit: 0.2 mm
    expect:
      checks:
        wall.fatigue_steel: {verdict: pass, utilisation: 0.813}
        wall.fatigue_concrete: {verdict: pass, utilisation: 0.6081}
        wall.crack_width_short: {verdict: pass, utilisation: 0.5}
  - title: The width alone is not enough
    set: {section.a_crc_short: 0.1 mm}
    expect:
      checks:
        wall.crack_width_short: {verdict: incomplete}
  - title: The stresses alone are not enough
    set: {section.sigma_s_fatigue: 900 MPa}
    expect:
      checks:
        wall.fatigue_steel: {verdict: incomplete}
  - title: Hardening by formula
    set: {tendon.gamma_s6: null}
    expect:
      values: {tendon.gamma_s6: 1.067, section.A_sp_required: 3.316 cm^2}
  - title: Hardening at its cap, in central tension
    set: {tendon.gamma_s6: null, fill.z: 30 m, silo.d_e: 6 m}
    expect:
      values: {tendon.gamma_s6: 1.15, section.A_sp_required: 2.402 cm^2}
  - title: Hardening just below its cap
    set: {tendon.gamma_s6: null, concrete.R_b: 21 MPa}
    expect:
      values: {tendon.gamma_s6: 1.148}
  - title: Hardening just at its cap
    set: {tendon.gamma_s6: null, concrete.R_b: 21.8 MPa}
    expect:
      values: {tendon.gamma_s6: 1.15}
  - title: Few strands
    set: {tendon.count: 10}
    expect:
      checks:
        wall.strength: {verdict: fail, utilisation: 1.559}
        wall.crack_formation: {verdict: warn, utilisation: 1.923}
        wall.crack_closure: {verdict: fail, utilisation: 2.329}
  - title: Too little prestress to close the cracks
    set: {tendon.count: 2, tendon.sigma_sp: 450 MPa}
    expect:
      values: {tendon.losses: 100 MPa, tendon.P_2: 12.49 kN}
      checks:
        wall.strength: {verdict: fail, utilisation: 7.796}
        wall.crack_formation: {verdict: warn, utilisation: 3.079}
        wall.crack_closure: {verdict: fail}
        tendon.prestress_range: {verdict: fail, utilisation: 1.317}
  - title: Losses just above their floor
    set: {tendon.count: 4, tendon.sigma_sp: 630 MPa}
    expect:
      values: {tendon.losses: 101.5 MPa}
  - title: Concrete too weak for the moment
    set: {concrete.R_b: 10 MPa}
    expect:
      values: {section.A_sp_required: 3.251 cm^2}
      checks:
        wall.strength: {verdict: fail, utilisation: 1.229}
  - title: Transfer stress just within its bound
    set: {concrete.R_bp: 10.7 MPa}
    expect:
      values: {tendon.losses: 252.2 MPa}
  - title: Transfer stress just beyond it
    set: {concrete.R_bp: 10.55 MPa}
    expect:
      problems: {tendon.losses: out_of_range}
  - title: Transfer stress just beyond 0.75
    set: {concrete.R_bp: 24 MPa, tendon.count: 87}
    expect:
      problems: {tendon.losses: out_of_range}
  - title: A low silo, where the bunker governs
    set: {silo.h: 7.2 m, fill.z: 6 m, joint.A_s: 0 cm^2, tendon.gamma_s6: null}
    expect:
      values: {section.A_sp_required: 1.489 cm^2, joint.N_s: 0 kN}
      checks:
        wall.strength: {verdict: pass, utilisation: 0.2733}
  - title: The same with the hardening given
    set: {silo.h: 7.2 m, fill.z: 6 m, joint.A_s: 0 cm^2}
    expect:
      values: {section.A_sp_required: 1.712 cm^2}
  - title: A short overlap
    set: {joint.overlap: 0.4 m}
    expect:
      checks:
        joint.bond: {verdict: fail, utilisation: 1.056}
  - title: A square inner wall
    set:
      silo.shape: square
      silo.d: null
      silo.l: 2.9 m
      silo.position: inner
      wall.assembly: blocks
      wall.span: 2.3 m
      wall.haunch_factor: 0.5
    expect:
      values: {section.cracks_form: false}
      checks:
        wall.deflection: {verdict: pass, utilisation: 0.2171}
  - title: A square wall that cracks
    set: {silo.shape: square, silo.d: null, silo.l: 2.9 m, wall.assembly: blocks}
    expect:
      values: {section.cracks_form: true}
      checks:
        wall.deflection: {verdict: out_of_range}
