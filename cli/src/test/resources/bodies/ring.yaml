name: Four robots move on by one place in a ring
world: {grid: "ab.\ndc.\n", legend: {a: a, b: b, c: c, d: d}}
robots: [{name: r, starts: ["0,0", "1,0", "1,1", "0,1"], radius: 0.2}]
collisions: avoid
mission: {turn: "F G ([b, r1, 1] & [c, r2, 1] & [d, r3, 1] & [a, r4, 1])"}
planner: counting
timing: {deviation: [0.5, 1.5]}
