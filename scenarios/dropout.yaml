format: 1
name: Harvest with a lost drone
description: >
  A drone and six harvesters work a farm. The drone, which watches the reservoir, fails at time 16,
  and only a new plan sends a harvester with a camera in its place. After Leahy et al., "Scalable and
  Robust Algorithms for Task-Based Coordination From High-Level Specifications", Demonstration 2.

world:
  vertices:
    reservoir: {labels: [water], polygon: [[0, 0], [3, 0], [3, 2], [0, 2]]}
    apples: {labels: [apples], polygon: [[3, 0], [6, 0], [6, 2], [3, 2]]}
    beans: {labels: [beans], polygon: [[6, 0], [9, 0], [9, 2], [6, 2]]}
    barn: {labels: [barn], polygon: [[0, 2], [2.5, 2], [2.5, 6], [0, 6]]}
    yard: {polygon: [[2.5, 2], [6.5, 2], [6.5, 4], [2.5, 4]]}
    corn: {labels: [corn], polygon: [[6.5, 2], [9, 2], [9, 4], [6.5, 4]]}
    hay: {labels: [hay], polygon: [[2.5, 4], [6, 4], [6, 6], [2.5, 6]]}
    silo: {labels: [silo], polygon: [[6, 4], [9, 4], [9, 6], [6, 6]]}
  edges:
    - [reservoir, apples, 2.5]
    - [reservoir, barn, 2.5]
    - [apples, beans, 2.5]
    - [apples, yard, 1.8]
    - [beans, corn, 1.8]
    - [barn, yard, 2.5]
    - [barn, hay, 2.5]
    - [yard, corn, 2.5]
    - [yard, hay, 1.8]
    - [corn, silo, 1.8]
    - [hay, silo, 2.5]
  obstacles:
    - [[2.2, 1.6], [3.4, 1.6], [3.4, 2.5], [2.2, 2.5]]
    - [[5.6, 3.2], [6.8, 3], [6.9, 4.4], [5.7, 4.5]]

robots:
  - {name: drone, start: reservoir, groups: [camera]}
  - {name: picker, starts: [hay, yard], groups: [camera, small]}
  - {name: combine, starts: [barn, barn, silo, silo], groups: [small, large]}

mission:
  survey: "F[0,12) T(3, beans, {(camera, 1)})"
  gauge-water: "G[0,25) F[6,26) T(5, water, {(camera, 1)})"
  cut-hay: "G[0,25) F[0,20) T(3, hay, {(small, 2), (large, 1)})"
  cut-corn: "F[0,15) T(3, corn, {(large, 4)})"
  unload: "F[25,40) (T(3, barn, {(small, 2), (large, 1)}) | T(5, silo, {(small, 2), (large, 1)}))"
  pick-apples: "F[30,45) T(5, apples, {(small, 1), (camera, 1)})"

planner: {name: catl, regularize: true, replanDelay: 2, layers: drone, radius: 0.15}
timing: {deviation: [0.9, 1.1]}
failures:
  at: [{robot: drone, time: 16}]
simulation: {runs: 1000, seed: 1}
