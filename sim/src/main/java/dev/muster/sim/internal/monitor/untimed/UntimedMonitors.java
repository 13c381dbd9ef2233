package dev.muster.sim.internal.monitor.untimed;

import dev.muster.internal.automata.Alphabet;
import dev.muster.internal.automata.VerdictAutomaton;
import dev.muster.plan.Plan;
import dev.muster.planning.Measurement;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.monitor.Monitor;
import dev.muster.sim.internal.monitor.Monitors;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** What all runs share in monitoring untimed requirements: automata, and tables for each plan. */
public final class UntimedMonitors implements Monitors {
  private static final int MOST_PLANS_KEPT = 16;

  private final Scenario scenario;
  private final List<Requirement> requirements;
  private final MissionCounters counters;
  private final List<VerdictAutomaton> automata = new ArrayList<>();
  private final IdentityHashMap<Plan, PlanTable> tables = new IdentityHashMap<>();

  public UntimedMonitors(Scenario scenario, List<Requirement> requirements) {
    this.scenario = scenario;
    this.requirements = List.copyOf(requirements);
    List<Alphabet> alphabets = new ArrayList<>();
    VerdictAutomaton.Pool pool = new VerdictAutomaton.Pool();
    for (Requirement requirement : requirements) {
      Alphabet alphabet = Alphabet.of(requirement.formula());
      alphabets.add(alphabet);
      automata.add(pool.automatonOf(requirement.formula(), alphabet));
    }
    counters = new MissionCounters(scenario, alphabets);
  }

  @Override
  public Monitor newMonitor(Optional<Measurement.Charts> charts) {
    boolean paced = requirements.stream().anyMatch(requirement -> requirement.pacers().isPresent());
    GroupLaps groupLaps = paced ? new GroupLaps(scenario, requirements) : null;
    return new UntimedMonitor(scenario, counters, automata, this::tableOf, groupLaps);
  }

  private synchronized PlanTable tableOf(Plan plan) {
    if (tables.size() >= MOST_PLANS_KEPT && !tables.containsKey(plan)) {
      tables.clear();
    }
    return tables.computeIfAbsent(plan, added -> new PlanTable(scenario, counters, added));
  }
}
