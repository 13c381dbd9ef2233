name: A small network

# Muster puts one robot on each edge, [from, to, travel time], and derives the mission:
# the robots of each vertex meet there again and again.
world:
  edges:
    - [harbour, market, 2]
    - [market, school, 3]
    - [school, harbour, 2]
    - [school, farm, 4]

# teamSize: 2 would let the three robots at the school meet in pairs.
planner: {name: rendezvous}
