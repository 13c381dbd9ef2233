package dev.muster.world;

import java.util.Set;

/** Where a robot can be, and what holds there. A place is known by its name. */
public sealed interface World permits Graph, ContinuousWorld {
  /** Every label that some place has. */
  Set<String> labels();

  boolean contains(String place);

  /** The labels of a place that the world contains. */
  Set<String> labelsAt(String place);

  /** This world without one robot's speed and goal: the same instance for all who share it. */
  default World shared() {
    return this;
  }
}
