format: 1
name: Precision agriculture
description: >
  Ten robots with two sensors each inspect the crops of a farm, against deadlines in hours.
  The tasks are those of Leahy et al., "Scalable and Robust Algorithms for Task-Based Coordination
  From High-Level Specifications", Example 1.

world:
  vertices:
    wheat: {labels: [green], polygon: [[0, 0], [40, 0], [40, 28], [0, 28]]}
    track: {polygon: [[40, 0], [70, 0], [70, 28], [40, 28]]}
    orchard: {labels: [orange], polygon: [[70, 0], [110, 0], [110, 36], [86, 36], [70, 28]]}
    rice: {labels: [blue], polygon: [[0, 28], [30, 28], [30, 70], [0, 70]]}
    yard: {polygon: [[30, 28], [70, 28], [70, 48], [30, 48]]}
    maize: {labels: [yellow], polygon: [[30, 48], [70, 48], [70, 70], [30, 70]]}
    meadow: {polygon: [[70, 28], [86, 36], [86, 70], [70, 70]]}
    barley: {labels: [green], polygon: [[86, 36], [110, 36], [110, 70], [86, 70]]}
  edges:
    - [wheat, track, 0.8]
    - [wheat, rice, 0.9]
    - [wheat, yard, 0.9]
    - [track, orchard, 0.8]
    - [track, yard, 0.5]
    - [rice, yard, 0.8]
    - [rice, maize, 0.9]
    - [yard, maize, 0.5]
    - [yard, meadow, 0.7]
    - [maize, meadow, 0.7]
    - [meadow, orchard, 0.8]
    - [meadow, barley, 0.5]
    - [orchard, barley, 0.9]
  obstacles:
    - [[22, 22], [32, 20], [35, 30], [26, 34]]
    - [[64, 20], [74, 20], [74, 32], [64, 32]]
    - [[64, 50], [73, 47], [75, 58], [66, 61]]

robots:
  - {name: drone, start: yard, count: 3, groups: [vis, ir, air]}
  - {name: scout, start: track, count: 3, groups: [vis, ir]}
  - {name: rover, start: yard, count: 2, groups: [uv, moisture]}
  - {name: tractor, start: meadow, count: 2, groups: [uv, vis]}

tick: 0.5
mission:
  growth: "F[0,10) T(0.5, green, {(ir, 2), (vis, 2)})"
  soil: "G[10,20) F[0,5) T(0.5, blue, {(moisture, 1)})"
  pests: "F[4,12) T(1, yellow, {(uv, 2), (vis, 2)})"
  fruit: "F[1,9) T(1, orange, {(vis, 2)}) & F[10,15) T(1, orange, {(vis, 2)})"

planner: {name: catl, regularize: true, layers: air, radius: 1}
timing: {deviation: [0.8, 1.25]}
failures: {probability: 0.05}
simulation: {runs: 1000, seed: 1}
