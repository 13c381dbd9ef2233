package dev.muster.scenario;

/** How the factor on a travel time is drawn from within a robot's deviation. */
public record Timing(Distribution distribution, Draw draw) {
  public static final Timing DEFAULT = new Timing(Distribution.UNIFORM, Draw.PER_STEP);

  /** The shape of the factor between its bounds. */
  public enum Distribution {
    UNIFORM,
    /** With its peak at 1. */
    TRIANGULAR,
    /** Centred on 1 with a quarter of the range as standard deviation, cut off at the bounds. */
    NORMAL,
    /** The PERT form, with its peak at 1. */
    BETA,
    /** Either bound, with equal odds. */
    EXTREMES
  }

  /** How often a robot gets a new factor. */
  public enum Draw {
    PER_STEP,
    PER_RUN
  }
}
