package dev.muster.unstable.solution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A solution's entries, laid on the steps that all agents share. A whole time is its own step.
 * Other times are rounded up, and then moves are put off as far as it takes to keep the order in
 * which agents pass each place.
 */
final class WholeSteps {
  /** A stay at a place, from the entry that reaches it to the last that names it. */
  private record Visit(int agent, int first, int last) {}

  /** A pass goes in the order of time, so few are needed unless there is no answer. */
  private static final int MOST_PASSES = 1000;

  private final List<AgentPath> paths;

  /** By agent and entry. */
  private final int[][] steps;

  WholeSteps(List<AgentPath> paths) {
    this.paths = paths;
    steps = new int[paths.size()][];
    boolean isWhole = true;
    for (int agent = 0; agent < steps.length; agent++) {
      AgentPath path = paths.get(agent);
      steps[agent] = new int[path.size()];
      for (int entry = 0; entry < path.size(); entry++) {
        steps[agent][entry] = entry == 0 ? 0 : (int) Math.ceil(path.time(entry));
        isWhole &= path.time(entry) == Math.rint(path.time(entry));
      }
    }
    if (!isWhole) {
      keepPassingOrder();
    }
  }

  /** The step at which the last agent makes its last move. */
  int makespan() {
    int makespan = 0;
    for (int agent = 0; agent < steps.length; agent++) {
      AgentPath path = paths.get(agent);
      int entry = path.size() - 1;
      while (entry > 0 && path.place(entry).equals(path.place(entry - 1))) {
        entry--;
      }
      makespan = Math.max(makespan, steps[agent][entry]);
    }
    return makespan;
  }

  /** For each of so many steps, the entry of its path at which the agent is. */
  int[] entries(int agent, int length) {
    int[] entries = new int[length];
    int entry = 0;
    for (int step = 0; step < length; step++) {
      while (entry + 1 < steps[agent].length && steps[agent][entry + 1] <= step) {
        entry++;
      }
      entries[step] = entry;
    }
    return entries;
  }

  /** Raises steps until nobody enters a place before the one ahead enters its next. */
  private void keepPassingOrder() {
    List<Visit> visits = visits();
    visits.sort(Comparator.comparingDouble(this::arrival));
    Map<String, Visit> lastAt = new HashMap<>();
    Map<Visit, Visit> ahead = new HashMap<>();
    for (Visit visit : visits) {
      Visit before = lastAt.put(paths.get(visit.agent()).place(visit.first()), visit);
      if (before != null && isLeftBefore(before, arrival(visit))) {
        ahead.put(visit, before);
      }
    }
    Optional<Visit> raised = raise(visits, ahead);
    for (int pass = 1; raised.isPresent(); pass++) {
      if (pass == MOST_PASSES) {
        throw paths
            .get(raised.get().agent())
            .error(
                raised.get().first(),
                "no whole steps were found that keep the order in which agents pass here",
                "Give whole times. Agents that are between two places cannot be overtaken.");
      }
      raised = raise(visits, ahead);
    }
  }

  /** If not, the two meet, which is a conflict for the plan's check to report. */
  private boolean isLeftBefore(Visit visit, double time) {
    AgentPath path = paths.get(visit.agent());
    return visit.last() + 1 < path.size() && path.time(visit.last()) < time;
  }

  /** The first visit that had to be put off. */
  private Optional<Visit> raise(List<Visit> visits, Map<Visit, Visit> ahead) {
    Optional<Visit> raised = Optional.empty();
    for (Visit visit : visits) {
      int[] own = steps[visit.agent()];
      if (visit.first() > 0) {
        Visit before = ahead.get(visit);
        int least =
            Math.max(
                own[visit.first() - 1] + 1,
                before == null ? 0 : steps[before.agent()][before.last() + 1]);
        if (raised.isEmpty() && least > own[visit.first()]) {
          raised = Optional.of(visit);
        }
        for (int entry = visit.first(); entry <= visit.last(); entry++) {
          own[entry] = Math.max(own[entry], least);
        }
      }
    }
    return raised;
  }

  private List<Visit> visits() {
    List<Visit> visits = new ArrayList<>();
    for (int agent = 0; agent < steps.length; agent++) {
      AgentPath path = paths.get(agent);
      int first = 0;
      for (int entry = 0; entry < path.size(); entry++) {
        if (entry + 1 == path.size() || !path.place(entry + 1).equals(path.place(entry))) {
          visits.add(new Visit(agent, first, entry));
          first = entry + 1;
        }
      }
    }
    return visits;
  }

  private double arrival(Visit visit) {
    return visit.first() == 0 ? 0 : paths.get(visit.agent()).time(visit.first());
  }
}
