package dev.muster;

import dev.muster.error.BadInputException;
import dev.muster.internal.read.PlanReader;
import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.export.PlanWriter;
import dev.muster.unstable.solution.Solutions;
import dev.muster.unstable.system.Source;
import dev.muster.unstable.system.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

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
    List<String> pieces = new ArrayList<>();
    PlanWriter.write(plan, pieces::add);
    return String.join("", pieces);
  }
}
