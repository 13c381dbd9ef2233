format: 1
name: Warehouse
description: >
  Thirty carts fetch goods from the shelves and bring them to the pick stations. Once in a hundred
  moves a cart stalls for a long time, and every message goes through a hub.

world:
  grid: |
    ....................
    .p......aaaa..aaaa..
    .p......####..####..
    ........aaaa..aaaa..
    .p..................
    .p......aaaa..aaaa..
    ........####..####..
    .p......bbbb..bbbb..
    .p..................
    ........bbbb..bbbb..
    .p......####..####..
    .p......bbbb..bbbb..
    ....................
  legend:
    p: [station]
    a: [dryGoods]                        # the floor in front of a shelf
    b: [chilled]

robots:
  - name: cart
    groups: [plain]
    radius: 0.2
    starts: ["3,6", "3,7", "3,8", "3,9", "3,10", "3,11", "5,6", "5,7", "5,8", "5,9", "5,10", "5,11",
             "7,6", "7,7", "7,8", "7,9", "7,10", "7,11"]
  - name: cooler
    groups: [cooled]
    radius: 0.2
    starts: ["3,1", "3,2", "3,3", "3,4", "5,1", "5,2", "5,3", "5,4", "7,1", "7,2", "7,3", "7,4"]

collisions: avoid

mission:
  fetch-dry: "[G F dryGoods, plain, N]"
  fetch-chilled: "[G F chilled, cooled, N]"
  deliver: "[G F station, N]"
  cold-zone: "G ![chilled, plain, 1]"

planner: {name: counting, tau: 0}        # with tau: 1, a robust plan is compared too
timing:
  deviation: [0.8, 1.2]
  stalls: {probability: 0.01, duration: [10, 20]}
network: {latency: [0.02, 0.1], topology: hub}
simulation: {runs: 100, laps: 3, seed: 1}
