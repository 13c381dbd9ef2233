name: Inspect two fields

# An edge is [from, to, travel time], and can be taken both ways.
world:
  vertices:
    barn: {}
    north: {labels: [wheat]}
    south: {labels: [corn]}
  edges: [[barn, north, 2], [barn, south, 2], [north, south, 3]]

# A robot's groups are its capabilities.
robots:
  - {name: drone, start: barn, count: 4, groups: [camera]}
  - {name: rover, start: barn, count: 2, groups: [camera, probe]}

# T(d, label, {(capability, m)}): m such robots stay for d in every vertex with the label.
# F[a,b) asks for that to begin at some time from a to just before b.
mission:
  look: "F[0,6) T(1, wheat, {(camera, 2)})"
  sample: "F[0,10) T(2, corn, {(camera, 1), (probe, 1)})"

planner: {name: catl}

# The chance that a robot breaks down during a run.
failures: {probability: 0.1}
