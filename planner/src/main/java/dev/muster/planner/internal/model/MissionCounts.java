package dev.muster.planner.internal.model;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Group;
import dev.muster.formula.Label;
import dev.muster.formula.Operation;
import dev.muster.formula.Operator;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Scenario;
import java.util.List;
import java.util.stream.Stream;

/** The distinct counts in some formulas. */
public record MissionCounts(List<Count> all) {
  public static MissionCounts of(Scenario scenario) {
    return of(scenario.mission().stream().map(Requirement::formula).toArray(Formula[]::new));
  }

  public static MissionCounts of(Formula... formulas) {
    return new MissionCounts(
        Stream.of(formulas).flatMap(part -> part.leaves(Count.class).stream()).distinct().toList());
  }

  public List<Group> groups() {
    return all.stream().map(Count::group).distinct().toList();
  }

  public List<Label> labels() {
    return all.stream()
        .flatMap(count -> count.inner().leaves(Label.class).stream())
        .distinct()
        .toList();
  }

  /** Whether no count has a temporal operator inside. */
  public boolean arePropositional() {
    return all.stream().allMatch(count -> count.inner().isPropositional());
  }

  public boolean haveInnerNext() {
    return all.stream().anyMatch(count -> hasNext(count.inner()));
  }

  /** Looks for X outside the formula's counts. */
  public static boolean hasNext(Formula formula) {
    return formula.subformulas().stream()
        .anyMatch(part -> part instanceof Operation next && next.operator() == Operator.NEXT);
  }
}
