# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The variants try each edge of the bands of tables 6.3 to 6.5: `normbook check clause 6.3 FILE`.
code: rail-track
title: Allowable stresses under wagons at a traffic of 80
origin: computed
inputs:
  track:
    traffic: 80                       # million gross t*km/km a year
  sleeper:
    material: timber
  ballast:
    material: crushed_stone
  vehicle:
    kind: wagon
expect:
  values:
    sleeper.sigma_allow: 1.1 MPa
    ballast.sigma_allow: 0.26 MPa
    formation.sigma_allow: 0.08 MPa
variants:
  - title: Wagons at a traffic of 80.1
    set: {track.traffic: 80.1}
    expect:
      values:
        sleeper.sigma_allow: 0.7 MPa
        ballast.sigma_allow: 0.24 MPa
        formation.sigma_allow: 0.08 MPa
  - title: Wagons at a traffic of 40.1
    set: {track.traffic: 40.1}
    expect:
      values:
        sleeper.sigma_allow: 1.1 MPa
        ballast.sigma_allow: 0.26 MPa
        formation.sigma_allow: 0.08 MPa
  - title: Wagons at a traffic of 40
    set: {track.traffic: 40}
    expect:
      values:
        sleeper.sigma_allow: 1.1 MPa
        ballast.sigma_allow: 0.26 MPa
        formation.sigma_allow: 0.08 MPa
  - title: Wagons at a traffic of 39.9
    set: {track.traffic: 39.9}
    expect:
      values:
        sleeper.sigma_allow: 1.5 MPa
        ballast.sigma_allow: 0.3 MPa
        formation.sigma_allow: 0.08 MPa
  - title: Wagons at a traffic of 25.1
    set: {track.traffic: 25.1}
    expect:
      values:
        sleeper.sigma_allow: 1.5 MPa
        ballast.sigma_allow: 0.3 MPa
        formation.sigma_allow: 0.08 MPa
  - title: Wagons at a traffic of 25
    set: {track.traffic: 25}
    expect:
      values:
        sleeper.sigma_allow: 1.5 MPa
        ballast.sigma_allow: 0.3 MPa
        formation.sigma_allow: 0.08 MPa
  - title: Wagons at a traffic of 24.9
    set: {track.traffic: 24.9}
    expect:
      values:
        sleeper.sigma_allow: 1.8 MPa
        ballast.sigma_allow: 0.35 MPa
        formation.sigma_allow: 0.09 MPa
  - title: Wagons at a traffic of 10
    set: {track.traffic: 10}
    expect:
      values:
        sleeper.sigma_allow: 1.8 MPa
        ballast.sigma_allow: 0.35 MPa
        formation.sigma_allow: 0.09 MPa
  - title: Wagons at a traffic of 9.9
    set: {track.traffic: 9.9}
    expect:
      values:
        sleeper.sigma_allow: 2.7 MPa
        ballast.sigma_allow: 0.4 MPa
        formation.sigma_allow: 0.1 MPa
  - title: Locomotives at a traffic of 100
    set: {vehicle.kind: locomotive, track.traffic: 100}
    expect:
      values:
        sleeper.sigma_allow: 0.8 MPa
        ballast.sigma_allow: 0.38 MPa
        formation.sigma_allow: 0.1 MPa
  - title: Locomotives at a traffic of 60
    set: {vehicle.kind: locomotive, track.traffic: 60}
    expect:
      values:
        sleeper.sigma_allow: 1.2 MPa
        ballast.sigma_allow: 0.4 MPa
        formation.sigma_allow: 0.1 MPa
  - title: Locomotives at a traffic of 30
    set: {vehicle.kind: locomotive, track.traffic: 30}
    expect:
      values:
        sleeper.sigma_allow: 1.6 MPa
        ballast.sigma_allow: 0.42 MPa
        formation.sigma_allow: 0.1 MPa
  - title: Locomotives at a traffic of 15
    set: {vehicle.kind: locomotive, track.traffic: 15}
    expect:
      values:
        sleeper.sigma_allow: 2 MPa
        ballast.sigma_allow: 0.45 MPa
        formation.sigma_allow: 0.11 MPa
  - title: Locomotives at a traffic of 5
    set: {vehicle.kind: locomotive, track.traffic: 5}
    expect:
      values:
        sleeper.sigma_allow: 3 MPa
        ballast.sigma_allow: 0.5 MPa
        formation.sigma_allow: 0.12 MPa
  - title: Wagons on sand
    set: {vehicle.kind: wagon, ballast.material: sand}
    expect:
      values: {ballast.sigma_allow: 0.16 MPa}
  - title: Wagons on pit gravel
    set: {vehicle.kind: wagon, ballast.material: pit_gravel}
    expect:
      values: {ballast.sigma_allow: 0.19 MPa}
  - title: Locomotives on sand
    set: {vehicle.kind: locomotive, ballast.material: sand}
    expect:
      values: {ballast.sigma_allow: 0.25 MPa}
  - title: Locomotives on pit gravel
    set: {vehicle.kind: locomotive, ballast.material: pit_gravel}
    expect:
      values: {ballast.sigma_allow: 0.28 MPa}
  - title: Concrete sleepers need no traffic
    set: {sleeper.material: concrete, track.traffic: null}
    expect:
      values: {sleeper.sigma_allow: 4 MPa}
      problems: {ballast.sigma_allow: incomplete}
