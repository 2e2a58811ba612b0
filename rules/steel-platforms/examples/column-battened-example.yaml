# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# Check it with `normbook check clause 5.3`. Channel 24a belongs to an older range, so its
# properties are given; the thicknesses are those of clause 6.3.4. The gap between the channels is
# too narrow.
code: steel-platforms
title: The guide's battened column, of two channels 24a
origin: Clauses 6.3 to 6.3.2
inputs:
  column:
    type: battened
    steel: C235
    N: 889.4 kN
    b: 280 mm
    h: 240 mm
    t_w: 7.5 mm
    t_f: 12.6 mm
    b_f: 95 mm
    A_1: 32.9 cm^2
    i_x: 9.84 cm
    I_1: 254 cm^4
    z_0: 2.67 cm
    gamma_c: 0.8
    l_x: 6.63 m
    l_y: 6.63 m
    mu_x: 1.0
    mu_y: 1.0
    l_1: 834 mm
  batten: {d_s: 200 mm, t_s: 6 mm, gamma_c: 1.0}
  weld: {electrode: E42}
  batten_weld: {process: automatic, k_f: 6 mm, k_f_min: 5 mm}
expect:
  clause: "5.3"
  verdict: fail
  doubts: {}
  values:
    column.b_0: {value: 22.66 cm, printed: 22.66 cm}
    column.i_y:
      value: 11.67 cm
      printed: 12.32 cm
      note: The guide estimates it as 0.44 b.
    column.lambda_x:
      value: 67.38
      printed: 68
      note: The guide rounds it up.
    column.lambda_y: {value: 56.83}
    column.lambda_1: {value: 30.02, printed: 30}
    column.lambda_ef:
      value: 64.27
      printed: 59.6
      note: The guide keeps its trial slenderness of 50, and has a wrong n.
    column.phi:
      value: 0.7743
      printed: 0.764
      note: Even at a slenderness of 68, formula (8) of the SNiP makes 0.771.
    column.Q_fic:
      value: 11.55 kN
      printed: 15.8 kN
      note: The guide takes 0.24 A in place of formula (82).
    batten.n:
      value: 0.1725
      printed: 0.4229
      note: The numbers that the guide substitutes make 0.1725.
    batten.F_s:
      value: 26.35 kN
      printed: 47.28 kN
      note: The numbers that the guide substitutes make 35.9 kN.
    batten.M_s:
      value: 298.6 kN*cm
      printed: 424.1 kN*cm
      note: The numbers that the guide substitutes make 406.9 kN*cm.
    batten.sigma:
      value: 7.465 kN/cm^2
      printed: 10.1 kN/cm^2
      note: It inherits the larger notional shear.
    batten.sigma_red:
      value: 8.378 kN/cm^2
      printed: 19.35 kN/cm^2
      note: The numbers that the guide substitutes make 12.2 kN/cm^2.
    batten_weld.k_f_req: {value: 2.766 mm}
  checks:
    column.buckling: {verdict: pass, utilisation: 0.9488}
    column.gap: {verdict: fail, utilisation: 1.111}
    column.branch_slenderness: {verdict: pass, utilisation: 0.467}
    batten.spacing: {verdict: pass, utilisation: 0.7504}
    batten.bending: {verdict: pass, utilisation: 0.3245}
    batten.reduced_stress: {verdict: pass, utilisation: 0.3167}
    batten.depth: {verdict: pass}
    batten.thickness: {verdict: warn, utilisation: 2.222}
    batten_weld.strength: {verdict: pass, utilisation: 0.461}
    batten_weld.min_leg: {verdict: pass, utilisation: 0.8333}
    batten_weld.max_leg: {verdict: pass, utilisation: 0.8333}
