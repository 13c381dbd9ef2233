package dev.muster.cli.internal.sweep;

import dev.muster.Planning;
import dev.muster.cli.internal.campaign.CampaignJob;
import dev.muster.cli.internal.shell.PlanNotice;
import dev.muster.cli.internal.shell.Terminal;
import dev.muster.cli.internal.store.CampaignLock;
import dev.muster.error.BadInputException;
import dev.muster.error.Problem;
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

  private SweepPoint runPoint(SweepResults sweep, List<String> values, SweepFolder folder) {
    Scenario scenario;
    try {
      scenario = variants.load(values);
    } catch (BadInputException refused) {
      Problem first = refused.problems().get(0);
      String reason = new Problem(null, first.key(), first.cause(), "") + ".";
      return SweepPoint.withoutPlans(
          values,
          sweep.strategies().stream()
              .map(name -> new Unplanned(name, Unplanned.Cause.REFUSED, reason))
              .toList());
    }
    Planning planning = new Planning(scenario, planners, terminal::notice);
    List<Strategy> wanted =
        sweep.strategies().stream()
            .flatMap(
                name ->
                    scenario.strategies().stream().filter(strategy -> strategy.name().equals(name)))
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
    if (!results.isPreciseEnough()) {
      terminal.notice("The runs ended before the intervals were as narrow as --precision asks.");
    }
    return SweepPoint.of(
        values, SweepFolder.nameOf(number), results, planned.unplanned(), sweep.target());
  }
}
