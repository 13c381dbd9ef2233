#!/usr/bin/env python3
"""Follows the output of `muster export --as robots`, and prints a log for `muster monitor`.

Each robot is a thread that knows only its own steps and its own inbox. For real robots, replace
Robot.drive and Network.send.

Never drop the waits on a lost robot: others may be kept apart only through it. Once it is off the
floor, a stand-in goes on with its steps, and awaits and notifies as before, but does not drive.
"""

import argparse
import csv
import json
import random
import sys
import threading
import time

COMMITTED = 0  # Any other news is the share of its way that a robot has done, or this:
READY = "ready"
EDGE = 1e-9  # A whole number in the log is a commit, so progress stays this far from one.


class Stopped(Exception):
    """The run is over."""


class Network:
    """Delivers news to named robots, and knows which of them are still running."""

    def __init__(self, names, seconds_per_unit):
        self.inboxes = {name: ({}, threading.Condition()) for name in names}
        self.unfinished = set(names)
        self.stopped = set()
        self.seconds_per_unit = seconds_per_unit
        self.clock = threading.Lock()
        self.start = time.perf_counter()
        self.last = 0.0

    def now(self):
        """In the plan's unit. No two answers are equal, as equal times mean a joint commit."""
        with self.clock:
            elapsed = (time.perf_counter() - self.start) / self.seconds_per_unit
            self.last = max(elapsed, self.last + 1e-6)
            return self.last

    def send(self, receiver, news, sent_at):
        inbox, changed = self.inboxes[receiver]
        with changed:
            inbox[news] = sent_at
            changed.notify()

    def receive(self, receiver, news):
        """Waits for the news (sender, counter, what), and gives its time."""
        inbox, changed = self.inboxes[receiver]
        with changed:
            changed.wait_for(lambda: news in inbox or news[0] in self.stopped)
            if news not in inbox:
                raise Stopped
            return inbox[news]

    def stop(self, name):
        self.unfinished.discard(name)
        self.stopped.add(name)
        for _, changed in self.inboxes.values():
            with changed:
                changed.notify()


class Robot:
    def __init__(self, program, prefix, network, delays, lost_after):
        self.name = program["name"]
        self.steps = program["steps"]
        self.has_body = "radius" in program
        self.deviation = program.get("deviation")
        self.prefix = prefix
        self.network = network
        self.delays = delays
        self.counter = 0
        self.rows = [(0.0, self.name, "0", "")]
        self.lost_after = lost_after
        self.stands_in = False
        self.crashed = True

    def step(self, counter):
        if counter < self.prefix:
            return self.steps[counter]
        return self.steps[self.prefix + (counter - self.prefix) % (len(self.steps) - self.prefix)]

    def run(self, enough, goes_on):
        try:
            while self.counter < enough or (goes_on and self.network.unfinished):
                if self.counter == self.lost_after:
                    self.log(self.network.now(), "failed")
                    self.stands_in = True
                self.commit(self.travel())
                if self.counter >= enough:
                    self.network.unfinished.discard(self.name)
            self.crashed = False
        except Stopped:
            self.crashed = False
        finally:
            self.network.stop(self.name)

    def travel(self):
        """Goes to the next step, with its holds and reports, and gives the time of arrival."""
        step = self.step(self.counter)
        holds, reports = step.get("hold", []), step.get("report", [])
        factor = self.random_factor()
        done = 0
        for share in sorted({h["at"] for h in holds} | {r["past"] for r in reports} | {1}):
            if not self.stands_in:
                self.drive(step, done, share, factor)
            done = share
            reached = self.log_progress(share)
            for report in reports:
                if report["past"] == share:
                    self.notify(report["notify"], self.counter, share, reached)
            for hold in holds:
                awaited = self.counter + hold["offset"]
                if hold["at"] == share and awaited >= 0:
                    self.network.receive(self.name, (hold["robot"], awaited, hold["past"]))
                    self.log_progress(share)
        return reached

    def random_factor(self):
        """Within the deviation where the waits may rest on it, and else with rare long delays."""
        if self.deviation:
            return self.delays.uniform(*self.deviation)
        return self.delays.uniform(0.5, 2) if self.delays.random() > 0.02 else 8

    def drive(self, step, start, end, factor):
        """Moves from one share of the step's way to another."""
        time.sleep(step["duration"] * (end - start) * factor * self.network.seconds_per_unit)

    def commit(self, arrived):
        counter = self.counter + 1
        step = self.step(counter)

        def hear(other, what):
            return self.network.receive(self.name, (other["robot"], counter + other["offset"], what))

        for other in step.get("await", []):
            if counter + other["offset"] > 0:
                hear(other, COMMITTED)
        for follower in step.get("lead", []):
            hear(follower, READY)
        instant = self.network.now()
        if "follow" in step:
            self.notify([step["follow"]["robot"]], counter, READY, instant)
            instant = hear(step["follow"], COMMITTED)
        self.counter = counter
        self.log(instant, str(counter), f"{arrived:.9f}")
        self.notify(step.get("notify", []), counter, COMMITTED, instant)

    def notify(self, names, counter, what, sent_at):
        for name in names:
            self.network.send(name, (self.name, counter, what), sent_at)

    def log_progress(self, share):
        now = self.network.now()
        if self.has_body:
            progress = self.counter + min(max(share, EDGE), 1 - EDGE)
            self.log(now, f"{progress:.9f}")
        return now

    def log(self, now, step, arrived=""):
        if not self.stands_in:
            self.rows.append((now, self.name, step, arrived))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", help="what muster export --as robots wrote")
    parser.add_argument("--laps", type=int, default=3, help="how often to go round (3)")
    parser.add_argument("--seconds", type=float, default=0.02, help="for a unit of time (0.02)")
    parser.add_argument("--seed", type=int, default=1, help="of the random sleeps (1)")
    parser.add_argument(
        "--lose",
        nargs=2,
        action="append",
        default=[],
        metavar=("ROBOT", "STEP"),
        help="a robot that fails once it has committed this step",
    )
    arguments = parser.parse_args()
    with open(arguments.file, encoding="utf-8") as file:
        team = json.load(file)

    names = [program["name"] for program in team["robots"]]
    for name, step in arguments.lose:
        if name not in names or not step.isdecimal():
            parser.error(f"--lose {name} {step}: give a robot of the file, and a whole number")
    losses = {name: int(step) for name, step in arguments.lose}

    network = Network(names, arguments.seconds)
    robots = [
        Robot(
            program,
            team["prefix"],
            network,
            random.Random(f"{arguments.seed} {number}"),
            losses.get(program["name"]),
        )
        for number, program in enumerate(team["robots"])
    ]
    enough = team["prefix"] + arguments.laps * team["period"]
    # Where robots await later steps than their own, none may stop before all have done enough.
    goes_on = any(
        other["offset"] > 0
        for robot in robots
        for step in robot.steps
        for other in step.get("await", []) + step.get("lead", []) + [step.get("follow")]
        if other
    )
    threads = [
        threading.Thread(target=robot.run, args=[enough, goes_on], daemon=True) for robot in robots
    ]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    if any(robot.crashed for robot in robots):
        sys.exit(1)

    # Each says once more where it is, or one that has long been waiting would count as silent.
    end = network.now()
    for robot in robots:
        robot.log(end, robot.rows[-1][2])
    rows = [row for robot in robots for row in robot.rows]
    sys.stdout.reconfigure(encoding="utf-8")
    log = csv.writer(sys.stdout, lineterminator="\n")
    log.writerow(["time", "robot", "step", "arrived"])
    log.writerows((f"{row[0]:.9f}", *row[1:]) for row in sorted(rows, key=lambda row: row[0]))


if __name__ == "__main__":
    main()
