format: 1
name: Harbour survey
description: >
  A camera cart and a lamp cart drive the one-way roads of a harbour at night. A picture needs the
  camera on the pier at the very moment when the lamp is on the mole. After each picture the camera
  unloads at the office and the lamp recharges, and the old bridge carries one cart at a time.

world:
  directed: true
  stay: false
  vertices:
    office: {labels: [office], at: [0, 2]}
    charger: {labels: [charger], at: [0, 6]}
    square: {at: [2, 4]}
    bridge: {labels: [bridge], at: [4, 4]}
    fork: {at: [6, 4]}
    crane: {at: [8, 2]}
    pier: {labels: [pier], at: [10, 1]}
    slipway: {at: [8, 6]}
    mole: {labels: [mole], at: [11, 7]}
    sheds: {at: [5, 0]}
    tanks: {at: [5, 8]}
    market: {at: [2, 0]}
  edges:
    - [office, square, 2]
    - [charger, square, 2]
    - [square, bridge, 1]
    - [square, charger, 2]
    - [bridge, fork, 1]
    - [fork, crane, 2]
    - [fork, slipway, 2]
    - [crane, pier, 2]
    - [crane, sheds, 3]
    - [crane, slipway, 3]
    - [slipway, mole, 3]
    - [slipway, crane, 3]
    - [pier, sheds, 4]
    - [mole, tanks, 4]
    - [sheds, market, 2]
    - [sheds, fork, 3]
    - [market, office, 2]
    - [market, square, 3]
    - [tanks, charger, 3]
    - [tanks, fork, 3]

robots:
  - {name: camera, start: office}
  - {name: lamp, start: charger}

mission:
  lit: "G ([pier, camera, 1] -> [mole, lamp, 1])"
  unload: "G ([pier, camera, 1] -> X (![pier, camera, 1] U [office, camera, 1]))"
  recharge: "G ([mole, lamp, 1] -> X (![mole, lamp, 1] U [charger, lamp, 1]))"
  bridge-load: "G ![bridge, 2]"

planner: {name: optimal-run, optimize: "[pier, camera, 1]"}
timing: {deviation: [0.9, 1.1]}
