name: Two rooms and a door

# "#" is a wall and "." is free. The legend gives labels to the other characters.
# A cell is called "x,y", with 0,0 at the top left.
world:
  grid: |
    WW.#.EE
    WW.d.EE
    c..#...
  legend: {W: [west], E: [east], d: [door], c: [charger]}

robots:
  - {name: r, starts: ["0,0", "1,0", "0,2"]}   # r1, r2 and r3

collisions: avoid

# [formula, m] holds when at least m robots satisfy the formula. N is all of them.
# G is "always" and F is "eventually". Keep formulas in quotes.
mission:
  search-west: "G F [west, 2]"
  search-east: "G F [east, 2]"
  recharge: "[G F charger, N]"

# tau is how many steps apart the robots may drift. Without a horizon, Muster searches for one.
planner: {name: counting, tau: 1}
