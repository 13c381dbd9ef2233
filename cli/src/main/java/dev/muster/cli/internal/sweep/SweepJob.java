package dev.muster.cli.internal.sweep;

import dev.muster.Planning;
import dev.muster.cli.internal.campaign.CampaignJob;
import dev.muster.cli.internal.shell.PlanNotice;
import dev.muster.cli.internal.shell.Terminal;
import dev.muster.experiments.internal.store.CampaignFiles;
import dev.muster.experiments.internal.store.CampaignLock;
import dev.muster.planning.PlannedStrategy;
import dev.muster.planning.Planners;
import dev.muster.reports.internal.sweep.Parameter;
import dev.muster.reports.internal.sweep.SweepPoint;
import dev.muster.reports.internal.sweep.SweepResults;
import dev.muster.reports.internal.sweep.Unplanned;
import dev.muster.reports.results.Results;
import dev.muster.reports.results.StoppingRule;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import java.util.List;
import java.util.Optional;

/** Runs a sweep's points in turn, each as a campaign with a folder of its own. */
public final class SweepJob {
  private final CampaignJob campaigns;
  private final Terminal terminal;
  private final Variants variants;
  private final Planners planners;
  private final PlanCache plans;

  public SweepJob(CampaignJob campaigns, Variants variants, Planners planners) {
    this.campaigns = campaigns;
    this.terminal = campaigns.terminal();
    this.variants = variants;
    this.planners = planners;
    plans = new PlanCache(planners);
  }

  @SuppressWarnings("try") // The lock has only to be held.
  public SweepResults run(SweepResults empty, SweepFolder folder) {
    try (CampaignLock lock = folder.lock()) {
      SweepResults sweep = folder.begin(empty, campaigns.options());
      List<List<String>> points = Parameter.combinations(sweep.parameters());
      recallPlans(sweep, points, folder);
      for (int done = sweep.points().size(); done < points.size(); done++) {
        List<String> values = points.get(done);
        terminal.notice(
            "Point "
                + (done + 1)
                + " of "
                + points.size()
                + ": "
                + String.join(", ", Parameter.settings(sweep.parameters(), values)));
        sweep = sweep.with(runPoint(sweep, values, folder));
        folder.save(sweep);
      }
      folder.writeReports(sweep);
      return sweep;
    }
  }

  /** A planner that stops at its time limit may not find the same plan twice. */
  private void recallPlans(SweepResults sweep, List<List<String>> points, SweepFolder folder) {
    int done = sweep.points().size();
    for (int point = 0; folder.isResumed() && done < points.size() && point <= done; point++) {
      if (variants.refusal(points.get(point)).isEmpty()) {
        plans.recall(
            variants.load(points.get(point)),
            CampaignFiles.savedPlans(folder.point(point + 1)),
            point < done ? sweep.points().get(point).unplanned() : List.of());
      }
    }
  }

  private SweepPoint runPoint(SweepResults sweep, List<String> values, SweepFolder folder) {
    Optional<String> refusal = variants.refusal(values);
    if (refusal.isPresent()) {
      return SweepPoint.withoutPlans(
          values,
          sweep.strategies().stream()
              .map(name -> new Unplanned(name, Unplanned.Cause.REFUSED, refusal.get()))
              .toList());
    }
    Scenario scenario = variants.load(values);
    Planning planning = new Planning(scenario, planners, terminal::notice);
    List<Strategy> wanted =
        sweep.strategies().stream()
            .flatMap(
                name ->
                    scenario.allStrategies().stream()
                        .filter(strategy -> strategy.name().equals(name)))
            .toList();
    PlanCache.Planned planned = plans.plan(scenario, wanted, planning);
    PlanNotice.announce(planned.fresh(), planning, terminal);
    if (planned.strategies().isEmpty()) {
      return SweepPoint.withoutPlans(values, planned.unplanned());
    }
    int number = sweep.points().size() + 1;
    List<String> names = planned.strategies().stream().map(PlannedStrategy::name).toList();
    StoppingRule rule = new StoppingRule(campaigns.options().precision(), List.of());
    Results results =
        campaigns.run(
            new CampaignJob.Task(scenario, names, rule, planning, planned::strategies),
            folder.point(number));

    return SweepPoint.of(
        values, SweepFolder.nameOf(number), results, planned.unplanned(), sweep.target());
  }
}
