package dev.muster.plan;

import java.util.List;

/** One robot's steps: the plan's prefix, then one or more periods, which repeat forever. */
public record Route(String robot, List<Step> steps) {
  public Route {
    steps = List.copyOf(steps);
  }
}
