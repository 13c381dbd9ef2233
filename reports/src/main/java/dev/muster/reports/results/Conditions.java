package dev.muster.reports.results;

import dev.muster.execution.TravelTimeModel;
import dev.muster.scenario.Delays;
import dev.muster.scenario.Network;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Stalls;
import dev.muster.unstable.execution.MeasuredFactors;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Words;
import dev.muster.world.Extent;
import dev.muster.world.Graph;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Phrases on what, besides the deviations, makes up the world of a scenario's runs. */
final class Conditions {
  private static final int MOST_ZONES = 3;

  private Conditions() {}

  static List<String> of(Scenario scenario) {
    List<String> phrases = new ArrayList<>();
    bodies(scenario).ifPresent(phrases::add);
    scenario.travelTimeModel().map(Conditions::travelTimes).ifPresent(phrases::add);
    phrases.addAll(stalls(scenario));
    List<Delays.SlowZone> zones = scenario.delays().zones();
    if (zones.size() > MOST_ZONES) {
      phrases.add(Words.count(zones.size(), "zone") + " with delays of their own");
    } else {
      zones.forEach(zone -> zone(zone).ifPresent(phrases::add));
    }
    scenario.network().map(Conditions::network).ifPresent(phrases::add);
    return phrases;
  }

  private static Optional<String> bodies(Scenario scenario) {
    if (scenario.hasBodies()) {
      DoubleSummaryStatistics radii =
          scenario.robots().stream().mapToDouble(Robot::radius).summaryStatistics();
      return Optional.of("bodies of radius " + range(radii.getMin(), radii.getMax()));
    }
    return scenario.avoidsCollisions()
            && scenario.robots().stream().allMatch(robot -> robot.world() instanceof Graph)
        ? Optional.of("no radii, so \"collided\" is the papers' rule on vertices")
        : Optional.empty();
  }

  private static String travelTimes(TravelTimeModel model) {
    return "travel times by "
        + model.name()
        + (model instanceof MeasuredFactors samples ? " of " + range(samples.range()) : "");
  }

  private static List<String> stalls(Scenario scenario) {
    Map<Stalls, Integer> robots = new LinkedHashMap<>();
    scenario.robots().stream()
        .map(robot -> robot.stalls().orElse(scenario.delays().stalls()))
        .filter(Stalls::canHappen)
        .forEach(stalls -> robots.merge(stalls, 1, Integer::sum));
    List<String> phrases = new ArrayList<>();
    if (robots.size() > 2) {
      phrases.add("stalls that differ from robot to robot");
    } else {
      robots.forEach(
          (stalls, count) ->
              phrases.add(
                  stalls(stalls)
                      + (count < scenario.robots().size()
                          ? " of " + Words.count(count, "robot")
                          : "")));
    }
    if (!scenario.delays().scripted().isEmpty()) {
      phrases.add(Words.count(scenario.delays().scripted().size(), "scripted stall"));
    }
    return phrases;
  }

  private static String stalls(Stalls stalls) {
    return stalls.canHappen()
        ? "stalls of %s before %s of the moves"
            .formatted(range(stalls.duration()), percent(stalls.probability()))
        : "no stalls";
  }

  private static Optional<String> zone(Delays.SlowZone zone) {
    List<String> parts = new ArrayList<>();
    zone.deviation().ifPresent(it -> parts.add("factors of " + range(it.low(), it.high())));
    zone.stalls().map(Conditions::stalls).ifPresent(parts::add);
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(Words.all(parts) + " into " + zone.label());
  }

  private static String network(Network network) {
    return "messages %s with latency %s%s"
        .formatted(
            network.topology() == Network.Topology.HUB ? "through a hub" : "between peers",
            range(network.latency()),
            network.loss() == 0
                ? ""
                : ", %s lost and sent again after %s"
                    .formatted(percent(network.loss()), Numbers.exact(network.resend())));
  }

  private static String percent(double share) {
    return Numbers.rounded(100 * share, 8) + "%";
  }

  private static String range(Extent extent) {
    return range(extent.low(), extent.high());
  }

  private static String range(double low, double high) {
    return Numbers.rounded(low, 6) + (low == high ? "" : " to " + Numbers.rounded(high, 6));
  }
}
