package dev.muster.unstable.solution;

import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.system.Source;
import java.lang.ref.SoftReference;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the solutions of path-finding solvers, whose formats it tells by their content. */
public final class Solutions {
  private static final Pattern PLAN_KEY = Pattern.compile("\"(?:prefix|period|steps)\"\\s*+:");

  /** Loading and planning a scenario read its solution several times. */
  private static volatile SoftReference<@Nullable SolverOutput> last = new SoftReference<>(null);

  private Solutions() {}

  /** The plan for the scenario's robots, or nothing if the text is no solver's. */
  public static Optional<Plan> plan(Source source, Scenario scenario) {
    return read(source).map(solution -> SolutionPlan.of(solution, scenario));
  }

  /**
   * The scenario with collisions avoided, with the solution's robots if it has none, and with their
   * goals if it has no mission. It stays as it is if the text is no solver's.
   */
  public static Scenario complete(Source source, Scenario scenario) {
    return read(source).map(solution -> SolutionTeam.complete(solution, scenario)).orElse(scenario);
  }

  static Optional<SolverOutput> read(Source source) {
    SolverOutput known = last.get();
    if (known != null
        && known.source().name().equals(source.name())
        && known.source().text().equals(source.text())) {
      return Optional.of(known);
    }
    Optional<SolverOutput> solution = parse(source);
    solution.ifPresent(parsed -> last = new SoftReference<>(parsed));
    return solution;
  }

  private static Optional<SolverOutput> parse(Source source) {
    String text = source.text();
    if (PLAN_KEY.matcher(text).find()) {
      return Optional.empty();
    }
    if (RowReader.recognizes(text)) {
      return Optional.of(RowReader.read(source));
    }
    if (LeagueReader.recognizes(text)) {
      return Optional.of(LeagueReader.read(source));
    }
    if (ScheduleReader.recognizes(text)) {
      return Optional.of(ScheduleReader.read(source));
    }
    if (text.isBlank()) {
      throw source.error(0, 1, "the file is empty", "Check that it is the file you meant.");
    }
    if (text.indexOf('{') < 0 && !text.stripLeading().startsWith("[")) {
      throw source.error(
          0,
          Integer.MAX_VALUE,
          "this is neither a plan in JSON nor a solver's solution",
          "Muster reads the paths of LaCAM, EECBS, MAPF-LNS2, SMART, libMultiRobotPlanning and the"
              + " League of Robot Runners.");
    }
    return Optional.empty();
  }
}
