package dev.muster.execution;

import dev.muster.plan.Step;

/**
 * Gives the factor on the planned time of each step. A scenario names one as {@code timing.model}.
 * Models are found by {@link java.util.ServiceLoader}, and shared by threads.
 */
public interface TravelTimeModel {
  /** What a scenario writes as {@code timing.model}. */
  String name();

  /** A positive, finite number. It must depend on the move alone, or runs cannot be repeated. */
  double factor(Move move);

  /**
   * Whether every factor lies within the robot's deviation. If not, nothing that rests on it is
   * guaranteed.
   */
  default boolean staysWithinDeviation() {
    return false;
  }

  /** One step of one robot in one run. Valid only during the call that hands it over. */
  interface Move {
    String robot();

    /** The robot's local counter as it sets out. */
    long counter();

    Step from();

    Step to();

    /** The lower bound of the deviation. */
    double low();

    double high();

    /** One of any number of independent draws from [0, 1). All strategies get the same. */
    double random(int index);
  }
}
