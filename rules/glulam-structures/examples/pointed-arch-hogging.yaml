# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: A pointed arch that sags most, but buckles sideways where it hogs
origin: computed
inputs:
  structure:
    {type: pointed_arch, L: 24 m, f: 10 m, r: 32.8 m, tied: false, roof: panels, gamma_n: 1.0}
  loads: {duration: dead_and_snow, g: 4.15 kN/m, s: 8.33 kN/m}
  timber: {species: pine, grade: 2, service_class: "2", t: 33 mm}
  member: {b: 120 mm, h: 924 mm, K_shear: 1.0, brace_spacing: 2 m, braced_points: 0, k_shape: 1.0}
expect:
  verdict: fail
  doubts: {member.braced_points: inconsistent}
  checks:
    member.lateral_stability: {verdict: fail, utilisation: 5.322}
    member.strength: {verdict: pass, utilisation: 0.92106}
    member.shear: {verdict: pass, utilisation: 0.4439}
    knee.shear: {verdict: not_applicable}
    post.strength: {verdict: not_applicable}
    rafter.strength: {verdict: not_applicable}
variants:
  - title: With its outer edge braced, the half that sags governs
    set: {member.braced_points: 7}
    expect:
      verdict: pass
      checks:
        member.lateral_stability: {verdict: pass, utilisation: 0.68891}
  - title: The half under snow never hogs, so it needs no braced points
    set: {member.braced_points: null, loads.snow_on: left}
    expect:
      checks:
        member.lateral_stability: {verdict: pass, utilisation: 0.68891}
  - title: The bare half does
    set: {member.braced_points: null}
    expect:
      checks:
        member.lateral_stability: {verdict: incomplete}
