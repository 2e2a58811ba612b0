# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# Check it with `normbook check clause 4.6`. The guide's beam is I30a; I30 has the same web. Its 8
# mm leg is more than the 7.8 mm that it has itself found to be the most.
code: steel-platforms
title: Flush joint with two cleats and two M20 bolts
origin: Clause 6.2.6
inputs:
  beam: {section: I30, steel: C245, V: 75.4 kN, connection: flush}
  stiffener: {t_s: 8 mm}
  cleat:
    steel: C235
    gamma_c: 1.1
    h: 250 mm
    t: 8 mm
    e: 200 mm
  weld: {electrode: E42}
  cleat_weld: {process: manual, k_f: 8 mm}
  bolt:
    class: "4.6"
    d: 20 mm
    n: 2
    R_bp: 36.5 kN/cm^2
    gamma_b: 0.9
    gamma_c: 1.0
expect:
  clause: "4.6"
  verdict: fail
  doubts: {}
  values:
    cleat.P: {value: 90.48 kN, printed: 90.48 kN}
    cleat.M: {value: 1810 kN*cm, printed: 1809.6 kN*cm}
    cleat.sigma: {value: 10.86 kN/cm^2, printed: 10.86 kN/cm^2}
    cleat.tau: {value: 2.262 kN/cm^2, printed: 2.26 kN/cm^2}
    cleat.sigma_red: {value: 11.54 kN/cm^2, printed: 11.54 kN/cm^2}
    cleat_weld.k_f_req: {value: 7.628 mm}
    cleat_weld.k_f_min: {value: 5 mm, printed: 5 mm}
    bolt.R_bs: {value: 150 MPa, printed: 150 MPa}
    bolt.N_bs:
      value: 84.82 kN
      printed: 87.78 kN
      note: The numbers that the guide substitutes make 84.78 kN.
    bolt.N_bp: {value: 52.56 kN, printed: 52.6 kN}
    bolt.n_req: {value: 1.721, printed: 1.72}
  checks:
    cleat.bending: {verdict: pass, utilisation: 0.4292}
    cleat.shear: {verdict: pass, utilisation: 0.1542}
    cleat.reduced_stress: {verdict: pass, utilisation: 0.3967}
    cleat.thickness: {verdict: pass, utilisation: 0.8125}
    cleat_weld.strength: {verdict: pass, utilisation: 0.9535}
    cleat_weld.min_leg: {verdict: pass, utilisation: 0.625}
    cleat_weld.max_leg: {verdict: fail, utilisation: 1.026}
    bolt.count: {verdict: pass, utilisation: 0.8607}
