"""Reads a scenario and prints a plan: each robot shuttles along the first edge from its start."""

import json
import sys

scenario = json.load(sys.stdin)
routes = []
for robot in scenario["robots"]:
    edges = scenario["worlds"][robot["world"]]["edges"]
    edge = next(edge for edge in edges if edge["from"] == robot["start"])
    steps = [{"at": edge[end], "duration": edge["time"]} for end in ("from", "to")]
    routes.append({"name": robot["name"], "steps": steps})
json.dump({"format": 1, "prefix": 0, "period": 2, "robots": routes}, sys.stdout)
