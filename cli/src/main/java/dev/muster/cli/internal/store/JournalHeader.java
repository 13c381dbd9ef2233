package dev.muster.cli.internal.store;

import dev.muster.Planning;
import dev.muster.Plans;
import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import dev.muster.sim.Campaign;
import java.nio.file.Path;
import java.util.List;

/**
 * All that is needed to go on with a campaign, or to finish it elsewhere. It keeps the plans, since
 * a planner that stops at its time limit may not find the same one twice.
 *
 * @param scenario the scenario's file, as the user named it
 * @param directory the working directory in which that name was given
 * @param runs those of the whole campaign
 */
public record JournalHeader(
    int format,
    String fingerprint,
    String scenario,
    String directory,
    List<String> overrides,
    int runs,
    Shard shard,
    List<SavedPlan> plans) {
  static final int FORMAT = 1;

  /** A strategy's plan, as the text of a plan file. */
  public record SavedPlan(String strategy, String json, double planningSeconds) {}

  public static JournalHeader of(
      Campaign campaign, Path scenarioFile, String fingerprint, int runs, Shard shard) {
    List<SavedPlan> plans =
        campaign.strategies().stream()
            .map(
                planned ->
                    new SavedPlan(
                        planned.name(), Plans.toJson(planned.plan()), planned.planningSeconds()))
            .toList();
    List<String> overrides = campaign.scenario().origin().orElseThrow().overrides();
    String directory = Path.of("").toAbsolutePath().toString();
    return new JournalHeader(
        FORMAT, fingerprint, scenarioFile.toString(), directory, overrides, runs, shard, plans);
  }

  public List<String> strategyNames() {
    return plans.stream().map(SavedPlan::strategy).toList();
  }

  /** The campaign that follows the saved plans. */
  public Campaign campaign(Scenario loaded, Planning planning) {
    List<Strategy> strategies = strategyNames().stream().map(loaded::strategy).toList();
    for (int i = 0; i < plans.size(); i++) {
      SavedPlan saved = plans.get(i);
      Plan plan = Plans.parse(saved.json(), "the saved plan of " + saved.strategy(), loaded);
      planning.adopt(strategies.get(i).planner(), plan, saved.planningSeconds());
    }
    return new Campaign(loaded, planning.planAll(strategies));
  }
}
