package dev.muster.scenario;

import dev.muster.error.BadInputException;
import dev.muster.error.Location;
import dev.muster.error.Problem;
import dev.muster.execution.TravelTimeModel;
import dev.muster.formula.Formula;
import dev.muster.formula.Group;
import dev.muster.internal.parse.FormulaException;
import dev.muster.internal.parse.FormulaParser;
import dev.muster.internal.parse.Vocabulary;
import dev.muster.unstable.text.Suggestions;
import dev.muster.unstable.text.Words;
import dev.muster.world.Graph;
import dev.muster.world.World;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A team, its mission, and how to plan and simulate it. Immutable; see {@link #toBuilder()}. */
public final class Scenario {
  private final Builder parts;
  private final Set<String> labels;
  private final Vocabulary vocabulary;

  private Scenario(Builder parts) {
    this.parts = parts;
    this.labels = labelsOf(parts.robots);
    Map<String, Integer> groupSizes = new LinkedHashMap<>();
    for (Robot robot : parts.robots) {
      Stream.concat(robot.groups().stream(), Stream.of(robot.name()))
          .distinct()
          .forEach(group -> groupSizes.merge(group, 1, Integer::sum));
    }
    this.vocabulary = new Vocabulary(labels, groupSizes, parts.robots.size());
  }

  private static Set<String> labelsOf(List<Robot> robots) {
    Set<String> labels = new LinkedHashSet<>();
    Set<World> seen = new HashSet<>();
    for (Robot robot : robots) {
      if (seen.add(robot.world().shared())) {
        labels.addAll(robot.world().shared().labels());
      }
      if (robot.goal().isPresent()) {
        labels.add(Graph.GOAL);
      }
    }
    return Collections.unmodifiableSet(labels);
  }

  public static Builder builder(String name, PlannerSettings planner) {
    return new Builder(name, planner);
  }

  public Builder toBuilder() {
    return new Builder(parts);
  }

  public String name() {
    return parts.name;
  }

  public String description() {
    return parts.description;
  }

  /** The world of the robots that have none of their own. */
  public Optional<World> sharedWorld() {
    return Optional.ofNullable(parts.sharedWorld);
  }

  public List<Robot> robots() {
    return parts.robots;
  }

  /** Every label that some robot can show. */
  public Set<String> labels() {
    return labels;
  }

  /** Each robot's, in their order. */
  public List<Deviation> deviations() {
    return robots().stream().map(Robot::deviation).toList();
  }

  public boolean avoidsCollisions() {
    return parts.avoidsCollisions;
  }

  public List<Requirement> mission() {
    return parts.mission;
  }

  public Observation observation() {
    return parts.observation;
  }

  /** The time between two letters under {@link Observation#TICK}. */
  public double tick() {
    return parts.tick;
  }

  public Failures failures() {
    return parts.failures;
  }

  public PlannerSettings planner() {
    return parts.planner;
  }

  /** Those that are compared unless others are asked for. */
  public List<Strategy> strategies() {
    return parts.strategies;
  }

  /** Those, and then the planner's defaults that are left out because they repeat one of them. */
  public List<Strategy> allStrategies() {
    return Stream.concat(
            parts.strategies.stream(),
            parts.repeats.stream()
                .filter(
                    repeat ->
                        parts.strategies.stream()
                            .map(Strategy::name)
                            .noneMatch(repeat.name()::equals)))
        .toList();
  }

  /** The strategy of that name; there being none is bad input. */
  public Strategy strategy(String name) {
    for (Strategy strategy : allStrategies()) {
      if (strategy.name().equals(name)) {
        return strategy;
      }
    }
    throw new BadInputException(
        "the scenario has no strategy " + Words.quote(name),
        Suggestions.advice(name, strategies().stream().map(Strategy::name).toList()));
  }

  public Timing timing() {
    return parts.timing;
  }

  /** A plugin that takes the place of the timing's distribution. */
  public Optional<TravelTimeModel> travelTimeModel() {
    return Optional.ofNullable(parts.travelTimeModel);
  }

  public Delays delays() {
    return parts.delays;
  }

  /** Without one, messages are instant. */
  public Optional<Network> network() {
    return Optional.ofNullable(parts.network);
  }

  /** Whether the robots are discs, which collide when they overlap. */
  public boolean hasBodies() {
    return robots().stream().anyMatch(robot -> robot.radius() > 0);
  }

  public Simulation simulation() {
    return parts.simulation;
  }

  /** What its author should hear about how it was read, although it is no mistake. */
  public List<String> notices() {
    return parts.notices;
  }

  public Optional<Origin> origin() {
    return Optional.ofNullable(parts.origin);
  }

  /** The indices into {@link #robots()} of a group's members, ascending. */
  public int[] members(Group group) {
    return IntStream.range(0, robots().size())
        .filter(robot -> robots().get(robot).belongsTo(group))
        .toArray();
  }

  /** Parses a formula over this scenario's labels and groups. */
  public Formula parse(String formula) {
    try {
      return FormulaParser.parse(formula, vocabulary);
    } catch (FormulaException mistake) {
      Location location =
          new Location("formula", 1, mistake.offset() + 1, mistake.length(), formula);
      throw new BadInputException(mistake.at(location, ""));
    }
  }

  /** An error that points at a key of the scenario's file, such as {@code mission.recharge}. */
  public BadInputException error(String key, String cause, String advice) {
    Location location = origin().map(origin -> origin.locator().apply(key)).orElse(null);
    return new BadInputException(new Problem(location, key, cause, advice));
  }

  /** Collects the parts of a scenario. What is not set has the default of a scenario file. */
  public static final class Builder {
    private String name;
    private PlannerSettings planner;
    private String description = "";
    private @Nullable World sharedWorld;
    private List<Robot> robots = List.of();
    private boolean avoidsCollisions;
    private List<Requirement> mission = List.of();
    private Observation observation = Observation.STATE;
    private double tick = 1;
    private Failures failures = Failures.NONE;
    private List<Strategy> strategies = List.of();
    private List<Strategy> repeats = List.of();
    private Timing timing = Timing.DEFAULT;
    private Delays delays = Delays.NONE;
    private @Nullable Network network;
    private @Nullable TravelTimeModel travelTimeModel;
    private Simulation simulation = Simulation.DEFAULT;
    private @Nullable Origin origin;
    private List<String> notices = List.of();

    private Builder(String name, PlannerSettings planner) {
      this.name = name;
      this.planner = planner;
    }

    private Builder(Builder other) {
      this(other.name, other.planner);
      description = other.description;
      sharedWorld = other.sharedWorld;
      robots = other.robots;
      avoidsCollisions = other.avoidsCollisions;
      mission = other.mission;
      observation = other.observation;
      tick = other.tick;
      failures = other.failures;
      strategies = other.strategies;
      repeats = other.repeats;
      timing = other.timing;
      delays = other.delays;
      network = other.network;
      travelTimeModel = other.travelTimeModel;
      simulation = other.simulation;
      origin = other.origin;
      notices = other.notices;
    }

    public Builder name(String value) {
      name = value;
      return this;
    }

    public Builder planner(PlannerSettings value) {
      planner = value;
      return this;
    }

    public Builder description(String value) {
      description = value;
      return this;
    }

    public Builder sharedWorld(World value) {
      sharedWorld = value;
      return this;
    }

    public Builder robots(List<Robot> value) {
      robots = List.copyOf(value);
      return this;
    }

    public Builder avoidsCollisions(boolean value) {
      avoidsCollisions = value;
      return this;
    }

    public Builder mission(List<Requirement> value) {
      mission = List.copyOf(value);
      return this;
    }

    /** Adds a requirement over the labels and groups of the robots set so far. */
    public Builder require(String requirementName, String formula) {
      Requirement added = new Requirement(requirementName, formula, build().parse(formula));
      return mission(Stream.concat(mission.stream(), Stream.of(added)).toList());
    }

    public Builder observation(Observation value) {
      observation = value;
      return this;
    }

    public Builder tick(double value) {
      tick = value;
      return this;
    }

    public Builder failures(Failures value) {
      failures = value;
      return this;
    }

    public Builder strategies(List<Strategy> value) {
      strategies = List.copyOf(value);
      return this;
    }

    /** Strategies that can be asked for by name, but are not compared otherwise. */
    public Builder repeatedStrategies(List<Strategy> value) {
      repeats = List.copyOf(value);
      return this;
    }

    public Builder timing(Timing value) {
      timing = value;
      return this;
    }

    public Builder travelTimeModel(TravelTimeModel value) {
      travelTimeModel = value;
      return this;
    }

    public Builder delays(Delays value) {
      delays = value;
      return this;
    }

    public Builder network(Network value) {
      network = value;
      return this;
    }

    public Builder simulation(Simulation value) {
      simulation = value;
      return this;
    }

    public Builder origin(Origin value) {
      origin = value;
      return this;
    }

    /** Adds to the notices. */
    public Builder notice(String sentence) {
      notices = Stream.concat(notices.stream(), Stream.of(sentence)).distinct().toList();
      return this;
    }

    public Scenario build() {
      return new Scenario(new Builder(this));
    }
  }
}
