package dev.muster.unstable.solution;

import dev.muster.internal.document.Documents;
import dev.muster.internal.document.Problems;
import dev.muster.internal.document.Value;
import dev.muster.unstable.system.Source;
import dev.muster.unstable.text.Words;
import dev.muster.world.Grid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Reads libMultiRobotPlanning's schedules. Each agent has a list of states: {@code x}, {@code y}
 * and {@code t} on a grid, or {@code v} and {@code t} on a roadmap.
 */
final class ScheduleReader {
  private static final Pattern KEY =
      Pattern.compile("^[ \\t]*+(?:schedule|statistics) *+:|\"schedule\"\\s*+:", Pattern.MULTILINE);
  private static final int FAR = Integer.MAX_VALUE;

  private ScheduleReader() {}

  static boolean recognizes(String text) {
    return KEY.matcher(text).find();
  }

  static SolverOutput read(Source source) {
    return Problems.gather(
        problems -> {
          Value schedule = Documents.largeYaml(source, problems).entries().get("schedule");
          List<AgentPath> paths = new ArrayList<>();
          if (schedule != null) {
            schedule.entries().forEach((name, states) -> paths.add(path(name, states)));
          }
          // A YAML library that sorts keys puts agent10 before agent2.
          if (paths.stream().allMatch(path -> path.name().matches("agent\\d+"))) {
            paths.sort(
                Comparator.comparingInt((AgentPath path) -> path.name().length())
                    .thenComparing(AgentPath::name));
          }
          return new SolverOutput(source, paths, List.of(Axes.XY), List.of(), false);
        });
  }

  private static AgentPath path(String name, Value list) {
    if (list.isNull() || list.items().isEmpty()) {
      throw list.error(name + " has no path", "Check that the solver found one for every agent.");
    }
    List<Value> states = list.items();
    AgentPath path = new AgentPath(name, index -> states.get(index).location());
    for (int index = 0; index < states.size(); index++) {
      Value state = states.get(index);
      Map<String, Value> keys = state.entries();
      Function<String, Value> key =
          wanted ->
              Optional.ofNullable(keys.get(wanted))
                  .orElseThrow(
                      () ->
                          state.error(
                              Words.quote(wanted) + " is missing",
                              "A state has x, y and t, or v and t."));
      String place =
          keys.containsKey("v")
              ? key.apply("v").reference()
              : Grid.cellName(
                  key.apply("x").wholeNumber(-FAR, FAR), key.apply("y").wholeNumber(-FAR, FAR));
      path.add(place, key.apply("t").number(), index);
    }
    return path;
  }
}
