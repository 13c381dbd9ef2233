name: Two robots swap duties

# An edge is [from, to, travel time], and can be taken both ways.
world:
  vertices:
    dock: {labels: [charging]}
    gate: {labels: [guarding]}
  edges: [[dock, gate, 3]]

robots:
  - {name: r1, start: dock}
  - {name: r2, start: gate}

# [formula, m] holds when at least m robots satisfy the formula. N is all of them.
# G is "always" and F is "eventually". Keep formulas in quotes.
mission:
  guard: "G guarding"
  recharge: "[G F charging, N]"

