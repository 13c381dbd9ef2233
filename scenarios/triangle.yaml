format: 1
name: Three meeting points
description: >
  Three robots shuttle along the sides of a triangle, and the two at each corner must keep meeting.
  Figure 3 of Kantaros and Zavlanos. Each trip takes U(1, 4).

world:
  vertices: {v1: {at: [0, 3]}, v2: {at: [2, 0]}, v3: {at: [4, 3]}}
  edges: [[v1, v2, 2.5], [v1, v3, 2.5], [v2, v3, 2.5]]

planner: {name: rendezvous}
timing: {deviation: [0.4, 1.6]}
