name: Gather and upload

# An edge is [from, to, travel time], and can be taken both ways.
world:
  vertices:
    base: {labels: [upload]}
    junction: {}
    field: {labels: [gather]}
  edges: [[base, junction, 2], [junction, field, 1]]

robots:
  - {name: a, start: base}
  - {name: b, start: junction}

# [formula, robot, 1] speaks of one robot; [formula, 2] of any two.
# G is "always", X is "next" and U is "until". Keep formulas in quotes.
mission:
  together: "G (gather -> [gather, 2])"
  upload-a: "G ([gather, a, 1] -> X (![gather, a, 1] U [upload, a, 1]))"
  upload-b: "G ([gather, b, 1] -> X (![gather, b, 1] U [upload, b, 1]))"

# The plan makes the longest time between two gatherings as short as it can be.
planner: {name: optimal-run, optimize: gather}
