# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: Glued column 400 x 2000 mm of an 18 m hall, under wind and walls
origin: >-
  Course project to SNiP II-25-80,
  ukrbukva.net/page,N,35231-Proizvodstvennoe-zdanie-v-g-Kaliningrade.html, N = 10 and 12 to 16
# Wind and snow carry the source's combination factor 0.9. Its R_c and wall moment are given.
# Left out, as slips of the source:
# - leeward moment 26.38 kN*m (sign of the beam force; 36.07 here);
# - edge stress 0.17 MPa (its own terms sum to 0.393; 0.386 here);
# - buckling stress 0.793 MPa (area 0.4 for 0.8 m^2; 0.397 here);
# - xi 0.982 (phi from the inelastic branch; 0.995 here).
inputs:
  structure: {type: column_frame, L: 18 m, height: 8.4 m, gamma_n: 1}
  loads:
    duration: with_wind
    g: 6.111 kN/m
    s: 8.64 kN/m
    q_windward: 0.945 kN/m
    q_leeward: 0.693 kN/m
    W_1: 1.431 kN
    W_2: 1.071 kN
  wall: {P: 11.27 kN, M: 17.79 kN*m, z: 4.2 m}
  timber: {species: pine, grade: 2, service_class: "2", t: 40 mm, R_compression: 14.17 MPa}
  member: {b: 400 mm, h: 2000 mm, weight: 36.22 kN, brace_spacing: 8.4 m, k_shape: 1}
expect:
  doubts: {}
  values:
    structure.X_wall: {value: 2.38 kN, tolerance: 0.3 %}
    structure.M_windward: {value: 42.7 kN*m, tolerance: 0.3 %}
    structure.Q_windward: {value: 11.17 kN, tolerance: 0.3 %}
    member.N: 180.25 kN
    member.lambda_y: 72.66
    member.phi_y: {value: 0.568, tolerance: 0.2 %}
  checks:
    member.strength: {verdict: pass}
    member.out_of_plane_buckling: {verdict: pass}
