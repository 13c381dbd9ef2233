package dev.muster.planner.internal.catl;

import java.util.List;

/** The answer to one question put to the solver. */
sealed interface Attempt {
  /** Itineraries that meet the goal; {@code proven} if none can be better in what was asked. */
  record Met(List<Itinerary> itineraries, boolean proven) implements Attempt {
    int travelTicks() {
      return itineraries.stream().mapToInt(Itinerary::travelTicks).sum();
    }
  }

  /** Proven: nothing meets the goal. */
  record Refuted() implements Attempt {}

  /** A limit was reached first. */
  record Undecided(String limit) implements Attempt {}
}
