package dev.muster.reports.internal.sample;

import dev.muster.reports.results.Results;
import dev.muster.reports.results.StrategyResults;
import dev.muster.reports.unstable.scene.Scene;
import dev.muster.sim.Campaign;
import dev.muster.sim.run.Trace;
import dev.muster.world.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What the report draws besides statistics: the contents of samples.json. Its size is bounded
 * whatever the size of the world, the team and the runs.
 *
 * @param fingerprint of the results that it belongs to
 * @param faults one for each strategy that failed
 * @param chartedRun the run that the charts show
 */
public record Samples(
    int format,
    int fingerprint,
    Backdrop backdrop,
    List<Faults> faults,
    int chartedRun,
    List<RunChart> charts) {
  /** The format that this version writes. */
  public static final int FORMAT = 1;

  private static final int SPOTS = 2_000;
  private static final int POSES = 30_000;
  private static final int CHART_POINTS = 16_000;

  /** Where a strategy's faults happen, and the earliest of them. */
  public record Faults(String strategy, List<Spot> spots, Film earliest) {}

  /** A place, and the number of runs with a fault there. */
  public record Spot(String place, Point at, long runs) {}

  /** Plays single runs of the campaign again. */
  public static Samples of(Campaign campaign, Results results) {
    Scene scene = Scene.of(campaign.scenario());
    Units units = Units.of(scene);
    List<StrategyResults> strategies = results.strategies();
    int failing = (int) strategies.stream().filter(StrategyResults::hasFailures).count();
    List<Faults> faults = new ArrayList<>();
    List<RunChart> charts = new ArrayList<>();
    int chartedRun = chartedRun(results);
    for (int index = 0; index < strategies.size(); index++) {
      StrategyResults strategy = strategies.get(index);
      if (strategy.hasFailures()) {
        Trace trace = campaign.trace(index, strategy.earliestFault().orElseThrow().run());
        Film film = new Camera(scene, units, trace).film(POSES / failing);
        faults.add(
            new Faults(strategy.name(), spots(strategy, scene, units, SPOTS / failing), film));
      }
      Trace trace = campaign.trace(index, chartedRun);
      charts.addAll(
          new ChartReducer(campaign.scenario(), trace)
              .charts(strategy.name(), CHART_POINTS / strategies.size()));
    }
    return new Samples(
        FORMAT, fingerprint(results), Backdrop.of(scene, units), faults, chartedRun, charts);
  }

  /** A run that tells strategies apart, if there is one. */
  private static int chartedRun(Results results) {
    return results.strategies().stream()
        .filter(StrategyResults::hasFailures)
        .max(Comparator.comparingLong(StrategyResults::ok))
        .flatMap(StrategyResults::earliestFault)
        .map(StrategyResults.Cause::run)
        .orElse(1);
  }

  private static List<Spot> spots(StrategyResults strategy, Scene scene, Units units, int most) {
    return strategy.faultPlaces().entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .limit(Math.max(1, most))
        .map(
            place ->
                new Spot(place.getKey(), units.of(scene.pointOf(place.getKey())), place.getValue()))
        .toList();
  }

  public boolean belongTo(Results results) {
    return fingerprint == fingerprint(results);
  }

  public Optional<Faults> faultsOf(String strategy) {
    return faults.stream().filter(entry -> entry.strategy().equals(strategy)).findFirst();
  }

  private static int fingerprint(Results results) {
    return Objects.hash(
        results.seed(),
        results.scenario().text(),
        results.scenario().overrides(),
        results.strategies().stream()
            .map(strategy -> Objects.hash(strategy.name(), strategy.ok(), strategy.steps()))
            .toList());
  }
}
