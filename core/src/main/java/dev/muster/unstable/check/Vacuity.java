package dev.muster.unstable.check;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Label;
import dev.muster.formula.Operation;
import dev.muster.formula.Operator;
import dev.muster.formula.TimedOperation;
import dev.muster.plan.Plan;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.system.Memo;
import dev.muster.unstable.timed.TimetableEvaluator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Finds the parts of a mission that a plan keeps only because their trigger never happens in it,
 * such as {@code G (alarm -> F site)} with no alarm (antecedent failure, after Beatty and Bryant).
 */
public final class Vacuity {
  /**
   * A trigger that never happens.
   *
   * @param whole whether nothing else is left of the requirement
   */
  public record Finding(String requirement, String trigger, boolean whole) {}

  /** A trigger, and a formula that holds if it never happens where the requirement looks. */
  private record Probe(Formula trigger, Formula absence, boolean whole) {
    Probe within(UnaryOperator<Formula> context) {
      return new Probe(trigger, context.apply(absence), whole);
    }
  }

  private Vacuity() {}

  /** For a plan that has passed {@link WorldCheck}, executed in lockstep or by its timetable. */
  public static List<Finding> of(Scenario scenario, Plan plan) {
    Supplier<LockstepWord> word = new Memo<>(() -> new LockstepWord(scenario, plan));
    List<Finding> findings = new ArrayList<>();
    for (Requirement requirement : scenario.mission()) {
      Predicate<Formula> holds =
          formula ->
              requirement.formula().isTimed()
                  ? new TimetableEvaluator(scenario, plan, Map.of()).robustness(formula) >= 0
                  : word.get().satisfies(formula);
      for (Probe probe : probes(requirement.formula())) {
        if (holds.test(probe.absence()) && holds.test(requirement.formula())) {
          findings.add(new Finding(requirement.name(), text(probe.trigger()), probe.whole()));
          if (probe.whole()) {
            break;
          }
        }
      }
    }
    return findings;
  }

  private static List<Probe> probes(Formula formula) {
    if (formula instanceof Count count && count.minimum() > 0) {
      return within(count.inner(), inner -> new Count(inner, count.group(), count.group().size()));
    }
    if (formula instanceof TimedOperation timed && timed.operator() == Operator.ALWAYS) {
      return within(
          timed.last(),
          inner -> new TimedOperation(Operator.ALWAYS, timed.interval(), List.of(inner)));
    }
    if (!(formula instanceof Operation operation)) {
      return List.of();
    }
    return switch (operation.operator()) {
      case ALWAYS, NEXT -> within(operation.first(), inner -> operation.operator().of(inner));
      case AND ->
          operation.operands().stream()
              .flatMap(operand -> probes(operand).stream())
              .map(probe -> new Probe(probe.trigger(), probe.absence(), false))
              .toList();
      case IMPLIES -> implication(operation.first(), operation.last());
      case OR -> disjunction(operation.operands());
      case WEAK_UNTIL ->
          negated(operation.first())
              .map(trigger -> new Probe(trigger, Operator.ALWAYS.of(operation.first()), true))
              .stream()
              .toList();
      default -> List.of();
    };
  }

  private static List<Probe> within(Formula operand, UnaryOperator<Formula> context) {
    return probes(operand).stream().map(probe -> probe.within(context)).toList();
  }

  private static List<Probe> implication(Formula trigger, Formula response) {
    List<Probe> probes =
        new ArrayList<>(List.of(new Probe(trigger, Operator.NOT.of(trigger), true)));
    probes.addAll(within(response, inner -> Operator.IMPLIES.of(trigger, inner)));
    return probes;
  }

  /** {@code !a | b} is an implication, but {@code !a | !b} only forbids the two together. */
  private static List<Probe> disjunction(List<Formula> operands) {
    List<Formula> triggers =
        operands.stream().flatMap(operand -> negated(operand).stream()).toList();
    if (triggers.isEmpty() || triggers.size() == operands.size()) {
      return List.of();
    }
    Formula trigger =
        triggers.size() == 1 ? triggers.get(0) : new Operation(Operator.AND, triggers);
    return List.of(new Probe(trigger, Operator.NOT.of(trigger), true));
  }

  private static Optional<Formula> negated(Formula formula) {
    return formula instanceof Operation operation && operation.operator() == Operator.NOT
        ? Optional.of(operation.first())
        : Optional.empty();
  }

  private static String text(Formula trigger) {
    return trigger instanceof Count count
            && count.minimum() == 1
            && count.group().isTeam()
            && count.inner() instanceof Label
        ? count.inner().toString()
        : trigger.toString();
  }

  /** "alarm never happens in the plan, so respond tests nothing." */
  public static String describe(Finding finding, String plan) {
    return "%s never happens in %s, so %s%s tests nothing."
        .formatted(
            finding.trigger(), plan, finding.whole() ? "" : "that part of ", finding.requirement());
  }
}
