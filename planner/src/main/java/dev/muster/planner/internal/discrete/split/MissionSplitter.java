package dev.muster.planner.internal.discrete.split;

import dev.muster.formula.Constant;
import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Group;
import dev.muster.formula.Operation;
import dev.muster.formula.Operator;
import dev.muster.planner.internal.cltl.OuterLayer;
import dev.muster.planner.internal.discrete.alone.NormalShapes;
import dev.muster.planner.internal.model.MissionCounts;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.logic.NormalForm;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Splits a mission by the shapes of its conjuncts. Where a conjunct leaves a choice, the parts ask
 * for more than it does: one side of an "or", or the same robots throughout. So a split that has no
 * plan proves nothing.
 */
final class MissionSplitter {
  private static final int MOST_CHOICES = 4;

  private final int teamSize;

  /** The operand that is taken of each "or", or else its last. */
  private final int choice;

  private final MissionSplit split =
      new MissionSplit(
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>());

  /** Whether the conjunct at hand has been made stronger. */
  private boolean hasChosen;

  private MissionSplitter(int teamSize, int choice) {
    this.teamSize = teamSize;
    this.choice = choice;
  }

  /** The splits to try. None if some conjunct has another shape. */
  static List<MissionSplit> splits(Scenario scenario) {
    List<Formula> conjuncts =
        scenario.mission().stream()
            .flatMap(part -> NormalShapes.conjuncts(NormalForm.of(part.formula())).stream())
            .toList();
    return IntStream.range(0, MOST_CHOICES)
        .mapToObj(choice -> new MissionSplitter(scenario.robots().size(), choice))
        .filter(splitter -> conjuncts.stream().allMatch(splitter::addConjunct))
        .map(splitter -> splitter.split)
        .distinct()
        .toList();
  }

  private boolean addConjunct(Formula conjunct) {
    hasChosen = false;
    return atStart(conjunct);
  }

  private boolean atStart(Formula formula) {
    List<Group> groups = MissionCounts.of(formula).groups();
    if (!groups.isEmpty() && (teamSize == 1 || (groups.size() == 1 && groups.get(0).size() == 1))) {
      boolean awaits =
          formula.subformulas().stream().anyMatch(f -> NormalShapes.is(Operator.UNTIL, f));
      return demand(new Count(ofOneRobot(formula), groups.get(0), 1), awaits && teamSize > 1);
    }
    Optional<Formula> lasting =
        NormalShapes.underEventually(formula).flatMap(NormalShapes::underAlways);
    if (lasting.isPresent()) {
      return each(lasting.get(), this::lasting);
    }
    if (NormalShapes.is(Operator.RELEASE, formula)) {
      hasChosen |= NormalShapes.underAlways(formula).isEmpty();
      return each(formula.operands().get(1), this::always);
    }
    if (NormalShapes.is(Operator.UNTIL, formula)) {
      return once(formula);
    }
    if (NormalShapes.is(Operator.OR, formula)) {
      return each(formula, this::atStart);
    }
    return OuterLayer.asCount(formula).map(count -> demand(count, false)).orElse(false);
  }

  private static Formula ofOneRobot(Formula formula) {
    if (formula instanceof Operation operation) {
      List<Formula> operands =
          operation.operands().stream().map(MissionSplitter::ofOneRobot).toList();
      return new Operation(operation.operator(), operands);
    }
    return formula instanceof Count count ? count.inner() : formula;
  }

  /** Adds each conjunct, with one operand of each "or". */
  private boolean each(Formula formula, Predicate<Formula> add) {
    if (NormalShapes.is(Operator.OR, formula)) {
      hasChosen = true;
      return each(formula.operands().get(Math.min(choice, formula.operands().size() - 1)), add);
    }
    return (NormalShapes.is(Operator.AND, formula) || formula.equals(Constant.TRUE))
        ? NormalShapes.conjuncts(formula).stream().allMatch(part -> each(part, add))
        : add.test(formula);
  }

  private boolean always(Formula formula) {
    if (NormalShapes.underAlways(formula).isPresent()) {
      return each(formula.operands().get(1), this::always);
    }
    if (NormalShapes.is(Operator.UNTIL, formula)) {
      hasChosen |= NormalShapes.underEventually(formula).isEmpty();
      return each(formula.operands().get(0), this::always) && recurring(formula.operands().get(1));
    }
    return OuterLayer.asCount(formula)
        .map(
            count ->
                (isOfAll(count) || !count.inner().isPropositional())
                    ? demand(under(count, Operator.ALWAYS), false)
                    : split.always().add(count))
        .orElse(false);
  }

  private boolean lasting(Formula formula) {
    Optional<Formula> again = NormalShapes.underEventually(formula);
    return again.isPresent()
        ? recurring(again.get())
        : OuterLayer.asCount(formula)
            .map(count -> demand(under(under(count, Operator.ALWAYS), Operator.EVENTUALLY), false))
            .orElse(false);
  }

  private boolean once(Formula until) {
    Optional<Count> alone =
        NormalShapes.underEventually(until).flatMap(MissionSplitter::withoutMeeting);
    if (alone.isPresent()) {
      return demand(under(alone.get(), Operator.EVENTUALLY), true);
    }
    List<Count> before = new ArrayList<>();
    List<MissionSplit.Meeting> chain = new ArrayList<>();
    return each(until.operands().get(0), part -> addTo(before, part))
        && meetings(until.operands().get(1), before, chain, count -> count)
        && split.once().add(chain);
  }

  private boolean recurring(Formula formula) {
    Optional<Count> alone = withoutMeeting(formula);
    return alone.isPresent()
        ? demand(under(under(alone.get(), Operator.EVENTUALLY), Operator.ALWAYS), true)
        : meetings(formula, List.of(), split.recurring(), count -> under(count, Operator.ALWAYS));
  }

  /** A count for which no two robots need be somewhere at one time. */
  private static Optional<Count> withoutMeeting(Formula formula) {
    return OuterLayer.asCount(formula)
        .filter(count -> count.minimum() == 1 || !count.inner().isPropositional());
  }

  /** The counts of a conjunction meet first, and those under each F in it afterwards. */
  private boolean meetings(
      Formula formula,
      List<Count> until,
      List<MissionSplit.Meeting> chain,
      UnaryOperator<Count> howOften) {
    List<Count> counts = new ArrayList<>();
    List<Formula> later = new ArrayList<>();
    if (!each(
        formula,
        part ->
            NormalShapes.underEventually(part)
                .map(later::add)
                .orElseGet(() -> addTo(counts, part)))) {
      return false;
    }
    chain.add(new MissionSplit.Meeting(counts, until));
    counts.forEach(count -> noteIfNecessary(howOften.apply(under(count, Operator.EVENTUALLY))));
    return later.stream().allMatch(next -> meetings(next, List.of(), chain, howOften));
  }

  private static boolean addTo(List<Count> counts, Formula formula) {
    return OuterLayer.asCount(formula)
        .filter(count -> count.inner().isPropositional())
        .map(counts::add)
        .orElse(false);
  }

  private boolean demand(Count count, boolean mustBeSeen) {
    noteIfNecessary(count);
    return split.demands().add(new MissionSplit.Demand(count, mustBeSeen));
  }

  private void noteIfNecessary(Count count) {
    if (!hasChosen) {
      split.necessary().add(count);
    }
  }

  static boolean isOfAll(Count count) {
    return count.minimum() == count.group().size();
  }

  private static Count under(Count count, Operator operator) {
    return new Count(operator.of(count.inner()), count.group(), count.minimum());
  }
}
