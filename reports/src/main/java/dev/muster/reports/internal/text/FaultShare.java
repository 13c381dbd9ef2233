package dev.muster.reports.internal.text;

import dev.muster.reports.results.Rate;
import dev.muster.reports.results.StrategyResults;
import dev.muster.sim.run.Fault;
import dev.muster.unstable.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One way in which a strategy's runs failed. A run may fail in several.
 *
 * @param requirement empty for a collision or a deadlock
 */
public record FaultShare(Fault.Kind kind, String requirement, Rate rate) {
  /** Those that occurred, the most frequent first. */
  public static List<FaultShare> of(StrategyResults strategy) {
    long runs = strategy.runs();
    List<FaultShare> all = new ArrayList<>();
    all.add(new FaultShare(Fault.Kind.COLLISION, "", new Rate(strategy.collided(), runs)));
    all.add(new FaultShare(Fault.Kind.DEADLOCK, "", new Rate(strategy.deadlocked(), runs)));
    for (StrategyResults.RequirementCounts counts : strategy.requirements()) {
      all.add(
          new FaultShare(Fault.Kind.VIOLATED, counts.name(), new Rate(counts.violated(), runs)));
      all.add(new FaultShare(Fault.Kind.MISSED, counts.name(), new Rate(counts.missed(), runs)));
    }
    return all.stream()
        .filter(fault -> fault.rate().count() > 0)
        .sorted(Comparator.comparingLong(fault -> -fault.rate().count()))
        .toList();
  }

  /** "collision", "recharge missed". */
  public String label() {
    return (requirement + " " + Words.keyword(kind)).strip();
  }

  /** "robots collide", "recharge is missed". */
  public String clause() {
    return switch (kind) {
      case COLLISION -> "robots collide";
      case DEADLOCK -> "robots deadlock";
      case SILENT -> "robots fall silent";
      case VIOLATED, MISSED -> requirement + " is " + Words.keyword(kind);
    };
  }
}
