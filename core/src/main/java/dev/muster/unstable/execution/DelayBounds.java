package dev.muster.unstable.execution;

import dev.muster.execution.TravelTimeModel;
import dev.muster.scenario.Delays;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Stalls;
import dev.muster.unstable.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Whether a scenario's delays stay within its robots' deviations, on which some guarantees rest.
 */
public final class DelayBounds {
  private DelayBounds() {}

  public static boolean hasStalls(Scenario scenario) {
    Delays delays = scenario.delays();
    return delays.scripted().stream().anyMatch(standstill -> standstill.duration() > 0)
        || scenario.robots().stream()
            .anyMatch(robot -> robot.stalls().orElse(delays.stalls()).canHappen())
        || delays.zones().stream()
            .anyMatch(zone -> zone.stalls().filter(Stalls::canHappen).isPresent());
  }

  /**
   * What goes beyond the deviations, as the subject of a sentence, such as "stalls and latency".
   */
  public static Optional<String> exceededBy(Scenario scenario, boolean sendsMessages) {
    List<String> causes = new ArrayList<>();
    if (hasStalls(scenario)) {
      causes.add("stalls");
    }
    if (scenario.delays().zones().stream()
        .flatMap(zone -> zone.deviation().stream())
        .anyMatch(zone -> exceeds(scenario, zone.low(), zone.high()))) {
      causes.add("zones");
    }
    TravelTimeModel model = BuiltInTravelTimes.of(scenario);
    if (model instanceof MeasuredFactors samples) {
      if (exceeds(scenario, samples.range().low(), samples.range().high())) {
        causes.add("the samples");
      }
    } else if (!model.staysWithinDeviation()) {
      causes.add("the model " + Words.quote(model.name()));
    }
    if (sendsMessages && scenario.network().filter(network -> !network.isInstant()).isPresent()) {
      causes.add("the network's latency");
    }
    return causes.isEmpty() ? Optional.empty() : Optional.of(Words.all(causes));
  }

  private static boolean exceeds(Scenario scenario, double low, double high) {
    return scenario.deviations().stream()
        .anyMatch(deviation -> low < deviation.low() || high > deviation.high());
  }

  public static Optional<String> exceededBy(Scenario scenario, Execution execution) {
    return exceededBy(scenario, waitsForOthers(execution));
  }

  /** Whether anything but the deviations, holds included, can make a robot late. */
  public static boolean canBeLate(Scenario scenario, Execution execution) {
    return exceededBy(scenario, execution).isPresent()
        || (scenario.hasBodies()
            && scenario.avoidsCollisions()
            && waitsForOthers(execution)
            && execution != Execution.PERIODIC);
  }

  private static boolean waitsForOthers(Execution execution) {
    return execution != Execution.FREE && execution != Execution.TIMETABLE;
  }
}
