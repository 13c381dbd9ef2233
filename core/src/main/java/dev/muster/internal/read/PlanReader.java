package dev.muster.internal.read;

import dev.muster.error.BadInputException;
import dev.muster.error.Problem;
import dev.muster.internal.document.Documents;
import dev.muster.internal.document.Fields;
import dev.muster.internal.document.Problems;
import dev.muster.internal.document.Value;
import dev.muster.plan.Hold;
import dev.muster.plan.Plan;
import dev.muster.plan.Position;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.plan.Wait;
import dev.muster.plan.Waypoint;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.check.Places;
import dev.muster.unstable.check.WorldCheck;
import dev.muster.unstable.system.InputLimits;
import dev.muster.unstable.system.Source;
import dev.muster.world.Point;
import dev.muster.world.World;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a plan file, and checks it against its scenario's worlds. */
public final class PlanReader {
  private static final List<String> KEYS =
      List.of("format", "comment", "prefix", "period", "facts", "robots");
  private static final List<String> ROUTE_KEYS = List.of("name", "steps");
  private static final List<String> STEP_KEYS =
      List.of(
          "at",
          "between",
          "elapsed",
          "duration",
          "slack",
          "wait",
          "hold",
          "control",
          "path",
          "taskRobots");
  private static final List<String> HOLD_KEYS = List.of("at", "robot", "offset", "past");
  private static final List<String> WAIT_KEYS = List.of("robot", "offset");

  private record Reading(String text, List<Robot> robots, Plan plan) {}

  /** Loading and planning a scenario read its plan file several times. */
  private static volatile SoftReference<@Nullable Reading> last = new SoftReference<>(null);

  private final Map<String, World> worldByRobot = new HashMap<>();

  /** A large plan names few places many times. */
  private final Map<String, Position> positions = new HashMap<>();

  /** By their text. How a place is spelt depends on the world. */
  private final Map<Optional<World>, Map<String, Step>> stepsByWorld = new HashMap<>();

  private PlanReader(Scenario scenario) {
    scenario.robots().forEach(robot -> worldByRobot.put(robot.name(), robot.world().shared()));
  }

  public static Plan read(Source source, Scenario scenario) {
    Reading known = last.get();
    if (known == null
        || !known.robots().equals(scenario.robots())
        || !known.text().equals(source.text())) {
      known = new Reading(source.text(), scenario.robots(), checked(source, scenario));
      last = new SoftReference<>(known);
    }
    return known.plan();
  }

  private static Plan checked(Source source, Scenario scenario) {
    return Problems.gather(
        problems -> {
          Value root = Documents.json(source, problems);
          Plan plan = new PlanReader(scenario).plan(root);
          try {
            return WorldCheck.check(scenario, plan);
          } catch (BadInputException wrong) {
            throw new BadInputException(
                wrong.problems().stream().map(problem -> located(problem, root)).toList());
          }
        });
  }

  private static Problem located(Problem problem, Value root) {
    return problem.key().isEmpty()
        ? problem
        : new Problem(root.locate(problem.key()), problem.key(), problem.cause(), problem.advice());
  }

  private Plan plan(Value root) {
    SettingsReader.checkFormat(root);
    Fields fields = root.fields(KEYS);
    Optional<Integer> prefix =
        fields.readRequired("prefix", "0", value -> value.wholeNumber(0, InputLimits.JSON_ITEMS));
    Optional<Integer> period =
        fields.readRequired("period", "1", value -> value.wholeNumber(1, InputLimits.JSON_ITEMS));
    Map<String, Object> facts = fields.read("facts", PlanReader::facts).orElse(Map.of());
    List<Route> routes = fields.require("robots", "[...]").each(this::route);
    return new Plan(
        prefix.orElseThrow(Problems::alreadyReported),
        period.orElseThrow(Problems::alreadyReported),
        routes,
        facts);
  }

  private static Map<String, Object> facts(Value value) {
    Map<String, Object> facts = new LinkedHashMap<>();
    value
        .entries()
        .forEach(
            (name, fact) -> {
              if (!fact.isNull()) {
                facts.put(name, fact(fact));
              }
            });
    return facts;
  }

  private static Object fact(Value value) {
    if (!value.isPlain()) {
      return value.text();
    }
    if (!value.isNumber()) {
      return value.flag();
    }
    if (value.text().matches("-?\\d{1,9}")) {
      return Integer.valueOf(value.text());
    }
    if (value.text().matches("-?\\d{1,18}")) {
      return Long.valueOf(value.text());
    }
    return Double.valueOf(value.text());
  }

  private Route route(Value value) {
    Fields fields = value.fields(ROUTE_KEYS);
    String name = fields.require("name", "\"r1\"").reference();
    World world = worldByRobot.get(name);
    Function<Value, String> place =
        at -> {
          String written = at.isList() ? at.placeName() : at.reference();
          return world == null ? written : Places.canonical(world, written);
        };
    Map<String, Step> known =
        stepsByWorld.computeIfAbsent(Optional.ofNullable(world), unused -> new HashMap<>());
    return new Route(name, fields.require("steps", "[...]").each(step -> step(step, place), known));
  }

  private Step step(Value value, Function<Value, String> place) {
    Fields fields = value.fields(STEP_KEYS);
    Optional<Double> duration = fields.readRequired("duration", "1", Value::number);
    double slack = fields.read("slack", Value::number).orElse(0.0);
    List<Wait> waits = fields.read("wait", list -> list.each(PlanReader::await)).orElse(List.of());
    String control = fields.read("control", Value::text).orElse("");
    List<Waypoint> path =
        fields.read("path", list -> list.each(PlanReader::waypoint)).orElse(List.of());
    Position position = position(fields, place);
    return new Step(
        position,
        duration.orElseThrow(Problems::alreadyReported),
        slack,
        waits,
        control,
        path,
        fields.read("hold", list -> list.each(PlanReader::hold)).orElse(List.of()),
        fields.read("taskRobots", robots -> robots.wholeNumber(0, Integer.MAX_VALUE)).orElse(0));
  }

  private static Hold hold(Value value) {
    Fields fields = value.fields(HOLD_KEYS);
    return new Hold(
        fields.require("at", "0.5").number(),
        fields.require("robot", "\"r2\"").reference(),
        fields.read("offset", v -> v.wholeNumber(-InputLimits.JSON_ITEMS, 0)).orElse(0),
        fields.require("past", "0.5").number());
  }

  private Position position(Fields step, Function<Value, String> place) {
    if (!step.has("between")) {
      step.forbid(List.of("elapsed"), "only a step on an edge has this key", "Remove it.");
      return positions.computeIfAbsent(
          place.apply(step.require("at", "\"0,0\"")), Position.At::new);
    }
    step.forbid(List.of("at"), "the step is both at a vertex and on an edge", "Keep one of them.");
    List<Value> ends = step.require("between", "[\"a\", \"b\"]").items(2, 2, "[from, to]");
    return new Position.Between(
        place.apply(ends.get(0)),
        place.apply(ends.get(1)),
        step.require("elapsed", "1").positiveNumber());
  }

  private static Wait await(Value value) {
    Fields fields = value.fields(WAIT_KEYS);
    int offset =
        fields
            .read("offset", v -> v.wholeNumber(-InputLimits.STEPS_APART, InputLimits.STEPS_APART))
            .orElse(0);
    return new Wait(fields.require("robot", "\"r2\"").reference(), offset);
  }

  private static Waypoint waypoint(Value value) {
    List<Value> numbers = value.items(3, 3, "[progress, x, y]");
    return new Waypoint(
        numbers.get(0).number(), new Point(numbers.get(1).number(), numbers.get(2).number()));
  }
}
