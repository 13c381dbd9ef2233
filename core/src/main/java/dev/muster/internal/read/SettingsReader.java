package dev.muster.internal.read;

import dev.muster.execution.TravelTimeModel;
import dev.muster.internal.document.Fields;
import dev.muster.internal.document.Problems;
import dev.muster.internal.document.Value;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Failures;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Simulation;
import dev.muster.scenario.Timing;
import dev.muster.unstable.execution.BuiltInTravelTimes;
import dev.muster.unstable.execution.MeasuredFactors;
import dev.muster.unstable.system.InputLimits;
import dev.muster.unstable.text.Suggestions;
import dev.muster.unstable.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the small sections of a scenario: its format, timing, failures and campaign. */
final class SettingsReader {
  static final List<String> TIMING_KEYS =
      List.of("deviation", "distribution", "model", "samples", "draw", "stalls", "zones");
  static final List<String> SIMULATION_KEYS = List.of("runs", "laps", "seed");
  static final List<String> FAILURES_KEYS = List.of("at", "probability");
  static final List<String> FAILURE_KEYS = List.of("robot", "time");

  private SettingsReader() {}

  /** Ends reading at a later format, whose keys would all be reported as unknown. */
  static void checkFormat(Value root) {
    Value format = root.entries().get("format");
    if (format != null && !format.isNull() && !Set.of("1", "1.0").contains(format.name())) {
      throw format.error(
          "this version of Muster reads format 1, not " + format.name(),
          "Use the version that the file was written for.");
    }
  }

  static Deviation deviation(Value value) {
    List<Value> bounds = value.items(2, 2, "[low, high]");
    double low = bounds.get(0).number();
    double high = bounds.get(1).number();
    if (low > high) {
      throw value.error("the deviation is reversed", "Write the lower bound first.");
    }
    if (!(0 < low && low <= 1 && 1 <= high)) {
      throw value.error(
          "a deviation needs 0 < low <= 1 <= high",
          "The bounds are factors of the planned time: [0.8, 1.2] is up to 20% early or late.");
    }
    return new Deviation(low, high);
  }

  /** Sets how factors are drawn. The deviation belongs to the robots. */
  static void timing(
      Fields timing, Folder folder, List<TravelTimeModel> models, Scenario.Builder builder) {
    List<String> names = models.stream().map(TravelTimeModel::name).toList();
    Timing.Distribution distribution =
        timing
            .read("distribution", value -> value.keyword(Timing.Distribution.class))
            .orElse(Timing.DEFAULT.distribution());
    Optional<TravelTimeModel> model =
        timing.read("model", value -> models.get(names.indexOf(value.choice(names))));
    if (model.isPresent() && model.get() instanceof BuiltInTravelTimes builtIn) {
      distribution = builtIn.distribution();
    } else {
      model.ifPresent(builder::travelTimeModel);
    }
    if (timing.has("samples")) {
      timing.forbid(List.of("model"), "the samples give the factors already", "Keep one of them.");
      timing
          .read("samples", value -> new MeasuredFactors(SamplesReader.read(folder.source(value))))
          .ifPresent(builder::travelTimeModel);
    }
    builder.timing(
        new Timing(
            distribution,
            timing
                .read("draw", value -> value.keyword(Timing.Draw.class))
                .orElse(Timing.DEFAULT.draw())));
  }

  static Simulation simulation(Value value) {
    Fields fields = value.fields(SIMULATION_KEYS);
    Simulation usual = Simulation.DEFAULT;
    return new Simulation(
        fields.read("runs", runs -> runs.wholeNumber(1, InputLimits.RUNS)).orElse(usual.runs()),
        fields.read("laps", laps -> laps.wholeNumber(1, InputLimits.LAPS)).orElse(usual.laps()),
        fields.read("seed", Value::longNumber).orElse(usual.seed()));
  }

  /** The robots' names are checked only if the team could be read. */
  static Failures failures(Value value, Optional<Scenario> team) {
    Fields fields = value.fields(FAILURES_KEYS);

    Set<String> failed = new HashSet<>();
    return new Failures(
        fields.read("at", list -> list.each(item -> failure(item, team, failed))).orElse(List.of()),
        fields.read("probability", SettingsReader::probability).orElse(0.0));
  }

  private static Failures.Scripted failure(
      Value value, Optional<Scenario> team, Set<String> failed) {
    Fields fields = value.fields(FAILURE_KEYS);
    Optional<Double> time = fields.readRequired("time", "12", Value::nonNegativeNumber);
    Value robot = fields.require("robot", "r1");
    String name = robotName(robot, team);
    if (!failed.add(name)) {
      throw robot.error(name + " fails twice", "A robot that has failed is gone: keep one entry.");
    }
    return new Failures.Scripted(name, time.orElseThrow(Problems::alreadyReported));
  }

  static String robotName(Value value, Optional<Scenario> team) {
    String name = value.name();
    List<Robot> robots = team.map(Scenario::robots).orElse(List.of());
    if (team.isPresent() && robots.stream().noneMatch(robot -> robot.name().equals(name))) {
      throw value.error(
          "no robot is called " + Words.quote(name),
          Suggestions.advice(name, robots.stream().map(Robot::name).toList()));
    }
    return name;
  }

  static double probability(Value value) {
    double probability = value.number();
    if (probability < 0 || probability > 1) {
      throw value.error("a probability lies between 0 and 1", "Write 0.05 for 5%.");
    }
    return probability;
  }
}
