format: 1
name: Gate and bridge
description: The inspector checks the gate before a carrier crosses.
world:
  vertices:
    depot: {labels: [home], at: [0, 0]}
    gate: {labels: [inspected], at: [3, 0]}
    yard: {at: [0, 2]}
    bridge: {labels: [crossing], at: [3, 2]}
  edges: [[depot, gate, 3], {from: yard, to: bridge, time: 3.5, control: forward}]
  directed: false
  stay: true
robots:
  - {name: inspector, start: depot, groups: [camera], deviation: [0.7, 1.3]}
  - {name: carrier, start: yard}
  - name: scout
    starts: ["0,0"]
    world:
      grid: |
        a.#
        ...
      legend: {a: [lookout]}
      regions: {field: [[0, 1, 2, 1]]}
collisions: avoid
mission:
  inspect-first: "!crossing U [inspected, camera, 1]"
  patrol: "[G F lookout & G F field, scout, N]"
observe: state
planner: {name: file, path: plan.json}
strategies:
  naive: {execution: free}
  lockstep: {execution: lockstep}
  bounded: {execution: bounded, tau: 1}
  periodic: {execution: periodic}
  waits: {execution: waits}
  timetable: {execution: timetable}
timing: {deviation: [0.8, 1.2], distribution: triangular, draw: per-step}
failures: {probability: 0.05}
simulation: {runs: 20, laps: 2, seed: 7}
