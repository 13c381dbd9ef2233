format: 1
name: Swarm
description: >
  Two hundred pollinators share two fields behind a hedge with two narrow gates. Only numbers
  matter, so the planner never has to tell them apart.

world:
  grid: |
    hhh...#..ooo
    hhh...#..ooo
    hhh...g.....
    ......#.....
    ......g.....
    ......#..mmm
    ......#..mmm
  legend:
    h: [hive]
    g: [gate]
    o: [orchard]
    m: [meadow]

robots:
  - {name: bee, start: "1,1", count: 200}

mission:
  gate-load: "G ![gate, 70]"
  guard: "G [hive, N/10]"
  orchard: "G F [orchard, N/2]"
  meadow: "G F [meadow, N/2]"
  rest: "G F [hive, 3*N/4]"

planner: {name: counting, tau: 1}
timing: {deviation: [0.8, 1.2], distribution: uniform}
simulation: {runs: 50, laps: 3, seed: 1}
