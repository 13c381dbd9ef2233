package dev.muster.scenario;

import java.util.List;

/**
 * Which robots break down. A failed robot leaves the floor and counts for nothing from then on.
 *
 * @param scripted the failures of every run
 * @param probability for each robot and run, of failing at a uniformly drawn time
 */
public record Failures(List<Scripted> scripted, double probability) {
  public static final Failures NONE = new Failures(List.of(), 0);

  /** One robot's failure at a fixed time. */
  public record Scripted(String robot, double time) {}

  public Failures {
    scripted = List.copyOf(scripted);
    if (!(probability >= 0 && probability <= 1)) {
      throw new IllegalArgumentException("a probability lies between 0 and 1: " + probability);
    }
  }

  public boolean canHappen() {
    return probability > 0 || !scripted.isEmpty();
  }
}
