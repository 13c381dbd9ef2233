name: A quick robot behind a slow one
world: {grid: "..g\n", legend: {g: [goal]}}
robots:
  - {name: slow, start: "1,0", radius: 0.2, deviation: [1, 5]}
  - {name: quick, start: "0,0", radius: 0.2}
collisions: avoid
mission: {arrive: "F goal"}
planner: {name: file, path: tailgate.plan.json}
