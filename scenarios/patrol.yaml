format: 1
name: Patrol
description: >
  Two guards walk a yard and may not stand still. One of them should be at the gate as often as
  possible, the two far corners need a visit in every round, and the guards must not collide.

world:
  grid: |
    G...N
    .#.#.
    .....
    .#.#.
    S....
  legend: {G: gate, N: north, S: south}
  stay: false

robots:
  - {name: guard, starts: ["2,2", "4,4"], radius: 0.2}

collisions: avoid

mission:
  corners: "G F north & G F south"
  move-on: "G (gate -> X (!gate U (north | south)))"

planner: {name: optimal-run, optimize: gate}
timing: {deviation: [0.8, 1.2]}
