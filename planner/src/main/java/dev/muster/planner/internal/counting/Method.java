package dev.muster.planner.internal.counting;

import dev.muster.scenario.Option;
import dev.muster.scenario.PlannerSettings;
import dev.muster.unstable.text.Words;
import java.util.Locale;
import java.util.stream.Stream;

/** The values of the {@code encoding} option. */
enum Method {
  AUTO,
  INDIVIDUAL,
  GRID,
  AGGREGATE,
  REGIONS,
  SQUADS;

  static final Option<String> OPTION =
      Option.choice(
              "encoding",
              Stream.of(values()).map(Words::keyword).toList(),
              "How the robots' motion is modelled; auto picks by the size of team and world.")
          .withDefault("auto");

  static Method of(PlannerSettings settings) {
    return valueOf(settings.get(OPTION).toUpperCase(Locale.ROOT));
  }

  /** Whether the method may miss a plan that exists. */
  boolean isQuick() {
    return this == REGIONS || this == SQUADS;
  }
}
