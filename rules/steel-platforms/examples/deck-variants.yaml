# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: steel-platforms
title: Limits of the deck and of the beam spacing
origin: computed
inputs:
  load: {q_dead: 0 kPa, q_live: 9 kPa}
  deck: {type: steel_plate, t: 8 mm, weight: 1 kPa}
  beam: {section: I20, a: 1 m}
expect:
  values:
    deck.l: 900 mm
    deck.ratio_limit: 168.8
  checks:
    deck.stiffness: {verdict: pass, utilisation: 0.6665}
    deck.thickness: {verdict: pass}
    beam.spacing: {verdict: pass}
variants:
  - title: 6 mm under 10 kPa
    set: {deck.t: 6 mm, load.q_live: 9 kPa}
    expect:
      checks:
        deck.thickness: {verdict: pass}
  - title: 5.9 mm under 10 kPa
    set: {deck.t: 5.9 mm, load.q_live: 9 kPa}
    expect:
      checks:
        deck.thickness: {verdict: warn}
  - title: 8.1 mm under 10 kPa
    set: {deck.t: 8.1 mm, load.q_live: 9 kPa}
    expect:
      checks:
        deck.thickness: {verdict: warn}
  - title: 7.9 mm under 10.1 kPa
    set: {deck.t: 7.9 mm, load.q_live: 9.1 kPa}
    expect:
      checks:
        deck.thickness: {verdict: warn}
  - title: 8 mm under 20 kPa
    set: {deck.t: 8 mm, load.q_live: 19 kPa}
    expect:
      checks:
        deck.thickness: {verdict: pass}
  - title: 10 mm under 10.1 kPa
    set: {deck.t: 10 mm, load.q_live: 9.1 kPa}
    expect:
      checks:
        deck.thickness: {verdict: pass}
  - title: 10.1 mm under 20 kPa
    set: {deck.t: 10.1 mm, load.q_live: 19 kPa}
    expect:
      checks:
        deck.thickness: {verdict: warn}
  - title: 9.9 mm under 20.1 kPa
    set: {deck.t: 9.9 mm, load.q_live: 19.1 kPa}
    expect:
      checks:
        deck.thickness: {verdict: warn}
  - title: 10 mm under 30 kPa
    set: {deck.t: 10 mm, load.q_live: 29 kPa}
    expect:
      checks:
        deck.thickness: {verdict: pass}
  - title: 12 mm under 20.1 kPa
    set: {deck.t: 12 mm, load.q_live: 19.1 kPa}
    expect:
      checks:
        deck.thickness: {verdict: pass}
  - title: 12.1 mm under 30 kPa
    set: {deck.t: 12.1 mm, load.q_live: 29 kPa}
    expect:
      checks:
        deck.thickness: {verdict: warn}
  - title: 11.9 mm under 30.1 kPa
    set: {deck.t: 11.9 mm, load.q_live: 29.1 kPa}
    expect:
      checks:
        deck.thickness: {verdict: warn}
  - title: 12 mm under 30.1 kPa
    set: {deck.t: 12 mm, load.q_live: 29.1 kPa}
    expect:
      checks:
        deck.thickness: {verdict: pass}
  - title: 14.1 mm under 30.1 kPa
    set: {deck.t: 14.1 mm, load.q_live: 29.1 kPa}
    expect:
      checks:
        deck.thickness: {verdict: warn}
  - title: At 50 kPa the formula still holds
    set: {load.q_live: 49 kPa}
    expect:
      checks:
        deck.stiffness: {verdict: fail, utilisation: 1.711}
  - title: Just above 50 kPa it does not
    set: {load.q_live: 49.1 kPa}
    expect:
      checks:
        deck.stiffness: {verdict: out_of_range}
  - title: A stricter deflection limit
    set: {deck.n_0: 200}
    expect:
      values:
        deck.ratio_limit: 107.7
  - title: A laxer one is outside the formula
    set: {deck.n_0: 149}
    expect:
      checks:
        deck.stiffness: {verdict: out_of_range}
  - title: Flanges that overlap
    set: {beam.a: 0.09 m}
    expect:
      checks:
        deck.stiffness: {verdict: out_of_range}
  - title: A slab's weight is asked for
    set: {deck.type: concrete_slab, deck.weight: null}
    expect:
      problems:
        load.q_n: incomplete
  - title: Plate on beams at 0.59 m
    set: {beam.a: 0.59 m}
    expect:
      checks:
        beam.spacing: {verdict: warn}
  - title: Plate on beams at 0.6 m
    set: {beam.a: 0.6 m}
    expect:
      checks:
        beam.spacing: {verdict: pass}
  - title: Plate on beams at 1.6 m
    set: {beam.a: 1.6 m}
    expect:
      checks:
        beam.spacing: {verdict: pass}
  - title: Plate on beams at 1.61 m
    set: {beam.a: 1.61 m}
    expect:
      checks:
        beam.spacing: {verdict: warn}
  - title: Slab on beams at 1.49 m
    set: {deck.type: concrete_slab, beam.a: 1.49 m}
    expect:
      checks:
        beam.spacing: {verdict: warn}
  - title: Slab on beams at 1.5 m
    set: {deck.type: concrete_slab, beam.a: 1.5 m}
    expect:
      checks:
        beam.spacing: {verdict: pass}
  - title: Slab on beams at 3 m
    set: {deck.type: concrete_slab, beam.a: 3 m}
    expect:
      checks:
        beam.spacing: {verdict: pass}
  - title: Slab on beams at 3.01 m
    set: {deck.type: concrete_slab, beam.a: 3.01 m}
    expect:
      checks:
        beam.spacing: {verdict: warn}
  - title: A plate's weight needs only its thickness
    set: {deck.type: null, deck.weight: null}
    expect:
      values:
        deck.weight: 0.628 kPa
  - title: Rhombic chequered plate
    set: {deck.pattern: rhombic, deck.t: 10 mm, deck.weight: null}
    expect:
      values:
        deck.weight: 0.83 kPa
  - title: Lentil chequered plate
    set: {deck.pattern: lentil, deck.weight: null}
    expect:
      values:
        deck.weight: 0.649 kPa
  - title: A chequered plate whose mass is lost
    set: {deck.pattern: rhombic, deck.t: 6 mm, deck.weight: null}
    expect:
      problems:
        deck.weight: out_of_range
  - title: A span of 49 thicknesses
    set: {deck.l: 392 mm}
    expect:
      values: {deck.behaviour: rigid}
  - title: A span of 50 thicknesses
    set: {deck.l: 400 mm}
    expect:
      values: {deck.behaviour: intermediate}
  - title: A span of 300 thicknesses
    set: {deck.l: 2400 mm}
    expect:
      values: {deck.behaviour: intermediate}
  - title: A span of 301 thicknesses
    set: {deck.l: 2408 mm}
    expect:
      values: {deck.behaviour: flexible}
