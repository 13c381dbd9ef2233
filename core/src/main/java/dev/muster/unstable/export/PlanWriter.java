package dev.muster.unstable.export;

import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.unstable.system.InputLimits;
import dev.muster.unstable.system.OutputFile;
import dev.muster.unstable.text.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;

/** Writes a plan file route by route, with one step on each line. */
public final class PlanWriter {
  private static final int MOST_KNOWN_STEPS = 1 << 17;

  private final StringBuilder json = new StringBuilder();

  /** A large plan has few different steps, many times over. */
  private final Map<Step, String> known = new HashMap<>();

  private PlanWriter() {}

  /** Hands over the file's text in pieces. */
  public static void write(Plan plan, Consumer<String> out) {
    PlanWriter writer = new PlanWriter();
    writer.opening(plan);
    String separator = "";
    for (Route route : plan.routes()) {
      writer.json.append(separator);
      writer.route(route);
      out.accept(writer.json.toString());
      writer.json.setLength(0);
      separator = ",\n";
    }
    out.accept(writer.json + "\n  ]\n}\n");
  }

  public static OutputFile.Content content(Plan plan) {
    return out ->
        write(
            plan,
            piece -> {
              try {
                OutputFile.text(piece).writeTo(out);
              } catch (IOException failure) {
                throw new UncheckedIOException(failure);
              }
            });
  }

  private void opening(Plan plan) {
    json.append("{\n  \"format\": 1,\n");
    json.append("  \"comment\": ").append(StepJson.quote(OutputFile.MARK)).append(",\n");
    json.append("  \"prefix\": ").append(plan.prefix()).append(",\n");
    json.append("  \"period\": ").append(plan.period()).append(",\n");
    if (!plan.facts().isEmpty()) {
      StringJoiner facts = new StringJoiner(", ", "  \"facts\": {", "},\n");
      plan.facts().forEach((name, value) -> facts.add(StepJson.quote(name) + ": " + fact(value)));
      json.append(facts);
    }
    json.append("  \"robots\": [\n");
  }

  private void route(Route route) {
    json.append("    {\"name\": ").append(StepJson.quote(route.robot())).append(", \"steps\": [");
    String separator = "\n      ";
    for (Step step : route.steps()) {
      json.append(separator).append(text(step));
      separator = ",\n      ";
    }
    json.append("\n    ]}");
  }

  private String text(Step step) {
    String text = known.get(step);
    if (text == null) {
      text = StepJson.fields(step).toString();
      if (known.size() < MOST_KNOWN_STEPS) {
        known.put(step, text);
      }
    }
    return text;
  }

  /** JSON has no infinity, so that is written as text. */
  private static String fact(Object value) {
    if (value instanceof Boolean || value instanceof Integer || value instanceof Long) {
      return value.toString();
    }
    if (!(value instanceof Number number && Double.isFinite(number.doubleValue()))) {
      return StepJson.quote(value.toString());
    }
    return Math.abs(number.doubleValue()) > InputLimits.MAGNITUDE
        ? Double.toString(number.doubleValue())
        : Numbers.exact(number.doubleValue());
  }
}
