format: 1
name: Mixed team
description: >
  Two drones and three rovers work on both banks of a river. The drones fly over it; the rovers
  need the ford, which they may use only while a drone watches from the tower.

world:
  grid: |
    dd..~~....
    dd..~~..ss
    ....~~..ss
    ....ff....
    ...t~~....
    ....~~....
    pp..~~....
  legend:
    d: [depot]
    f: [ford]
    s: [site]
    t: [tower]
    p: [pad]
    "~": [river]

robots:
  - {name: drone, starts: ["0,6", "1,6"], groups: [air], radius: 0.2, deviation: [0.7, 1.3]}
  - {name: rover, starts: ["0,0", "1,0", "0,1"], groups: [ground], radius: 0.2}

collisions: avoid

mission:
  stay-dry: "G ![river, ground, 1]"
  survey-first: "![site, ground, 1] U [site, air, 1]"
  watched-ford: "G ([ford, ground, 1] -> [tower, air, 1])"
  lift-together: "G F [site, ground, 2]"
  restock: "[G F depot, ground, N]"
  recharge: "[G F pad, air, N]"

planner: {name: counting, horizon: 44, tau: 1}
timing: {deviation: [0.85, 1.15], distribution: uniform}
simulation: {runs: 1000, laps: 5, seed: 1}
