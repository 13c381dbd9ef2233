package dev.muster.scenario;

/** The size and the seed of a Monte Carlo campaign. */
public record Simulation(int runs, int laps, long seed) {
  public static final Simulation DEFAULT = new Simulation(1000, 5, 1);

  public Simulation {
    if (runs < 1 || laps < 1) {
      throw new IllegalArgumentException("runs and laps must be at least 1: " + runs + ", " + laps);
    }
  }
}
