package dev.muster;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.muster.error.BadInputException;
import dev.muster.internal.read.PlanReader;
import dev.muster.plan.Hold;
import dev.muster.plan.Plan;
import dev.muster.plan.Position;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.plan.Wait;
import dev.muster.plan.Waypoint;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.solution.Solutions;
import dev.muster.unstable.system.InputLimits;
import dev.muster.unstable.system.OutputFile;
import dev.muster.unstable.system.Source;
import dev.muster.unstable.system.TextFile;
import dev.muster.unstable.text.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Reads and writes plan files, and reads path-finding solvers' solutions. A plan that is read is
 * checked against the scenario's worlds and has its routes in the order of the scenario's robots;
 * else a {@link BadInputException} says why not.
 */
public final class Plans {
  private Plans() {}

  public static Plan read(Path file, Scenario scenario) {
    return read(Source.ofPlan(file), scenario);
  }

  /** Errors give {@code sourceName} as the name of the file. */
  public static Plan parse(String json, String sourceName, Scenario scenario) {
    return read(new Source(sourceName, TextFile.normalize(json)), scenario);
  }

  private static Plan read(Source source, Scenario scenario) {
    return Solutions.plan(source, scenario).orElseGet(() -> PlanReader.read(source, scenario));
  }

  /** The text of the plan's file, with one step on each line. */
  public static String toJson(Plan plan) {
    StringBuilder json = new StringBuilder("{\n  \"format\": 1,\n");
    json.append("  \"comment\": ").append(quote(OutputFile.MARK)).append(",\n");
    json.append("  \"prefix\": ").append(plan.prefix()).append(",\n");
    json.append("  \"period\": ").append(plan.period()).append(",\n");
    if (!plan.facts().isEmpty()) {
      StringJoiner facts = new StringJoiner(", ", "  \"facts\": {", "},\n");
      plan.facts().forEach((name, value) -> facts.add(quote(name) + ": " + fact(value)));
      json.append(facts);
    }
    StringJoiner routes = new StringJoiner(",\n", "  \"robots\": [\n", "\n  ]\n}\n");
    for (Route route : plan.routes()) {
      String opening = "    {\"name\": " + quote(route.robot()) + ", \"steps\": [\n      ";
      StringJoiner steps = new StringJoiner(",\n      ", opening, "\n    ]}");
      route.steps().forEach(step -> steps.add(step(step)));
      routes.add(steps.toString());
    }
    return json.append(routes).toString();
  }

  private static String step(Step step) {
    StringJoiner fields = new StringJoiner(", ", "{", "}");
    step.vertex().ifPresent(vertex -> fields.add("\"at\": " + quote(vertex)));
    if (step.position() instanceof Position.Between edge) {
      fields.add("\"between\": " + list(List.of(edge.from(), edge.to()), Plans::quote));
      fields.add("\"elapsed\": " + Numbers.exact(edge.elapsed()));
    }
    fields.add("\"duration\": " + Numbers.exact(step.duration()));
    if (step.slack() > 0) {
      fields.add("\"slack\": " + Numbers.exact(step.slack()));
    }
    if (!step.control().isEmpty()) {
      fields.add("\"control\": " + quote(step.control()));
    }
    if (!step.waits().isEmpty()) {
      fields.add("\"wait\": " + list(step.waits(), Plans::await));
    }
    if (!step.holds().isEmpty()) {
      fields.add("\"hold\": " + list(step.holds(), Plans::hold));
    }
    if (!step.path().isEmpty()) {
      fields.add("\"path\": " + list(step.path(), Plans::waypoint));
    }
    return fields.toString();
  }

  private static String await(Wait wait) {
    return "{\"robot\": " + quote(wait.robot()) + ", \"offset\": " + wait.offset() + "}";
  }

  private static String hold(Hold hold) {
    return "{\"at\": "
        + Numbers.exact(hold.at())
        + ", \"robot\": "
        + quote(hold.robot())
        + ", \"offset\": "
        + hold.offset()
        + ", \"past\": "
        + Numbers.exact(hold.past())
        + "}";
  }

  private static String waypoint(Waypoint corner) {
    return list(List.of(corner.progress(), corner.point().x(), corner.point().y()), Numbers::exact);
  }

  /** JSON has no infinity, so that is written as text. */
  private static String fact(Object value) {
    if (value instanceof Boolean || value instanceof Integer || value instanceof Long) {
      return value.toString();
    }
    if (!(value instanceof Number number && Double.isFinite(number.doubleValue()))) {
      return quote(value.toString());
    }
    return Math.abs(number.doubleValue()) > InputLimits.MAGNITUDE
        ? Double.toString(number.doubleValue())
        : Numbers.exact(number.doubleValue());
  }

  private static <T> String list(List<T> items, Function<T, String> writer) {
    return items.stream().map(writer).collect(Collectors.joining(", ", "[", "]"));
  }

  private static String quote(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
