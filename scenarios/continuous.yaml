format: 1
name: Emergency response, continuous
description: >
  Four robots with inertia keep searching two districts joined by a fragile bridge.
  After Sahin, Nilsson and Ozay, "Multirobot Coordination with Counting Temporal Logics", sections VI-A and VII.

world:
  dynamics: double-integrator            # state x, y, vx, vy; the input is the acceleration
  bounds:
    state: [[0, 10], [0, 10], [-1.5, 1.5], [-1.5, 1.5]]
    input: [[-1, 1], [-1, 1]]
  robotSize: 0.4
  obstacles: [[3, 0, 7, 2], [3, 3, 7, 5], [6, 7, 8, 9]]
  regions:
    west: [0, 0, 3, 5]
    east: [7, 0, 10, 5]
    bridge: [3, 2, 7, 3]
    westEnd: [2, 2, 3, 3]
    eastEnd: [7, 2, 8, 3]
    charger: [[0, 0, 2, 2], [8, 0, 10, 2], [0, 8, 2, 10]]

robots:
  - name: r
    starts: [[0.5, 0.5], [0.5, 3.5], [0.5, 6.5], [0.5, 9.5]]

collisions: avoid

mission:
  bridge-load: "G ![bridge, 3]"
  recharge: "[G F charger, N]"
  search-west: "G F [west, N/2]"
  search-east: "G F [east, N/2]"
  clear-west: "G F ![west, 1]"
  clear-east: "G F ![east, 1]"
  inspect-first: "![bridge, 1] U ([westEnd, 1] & [eastEnd, 1])"

planner: {name: counting, horizon: 35, tau: 1}
timing: {deviation: [0.8, 1.2], distribution: uniform}
simulation: {runs: 1000, laps: 5, seed: 1}
