package dev.muster.planner.internal.discrete.alone;

import dev.muster.formula.Formula;
import dev.muster.formula.Operator;
import dev.muster.unstable.logic.NormalForm;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One robot's formula, with the common kinds of conjunct taken out. They need no automaton, which
 * would double in size with each of them.
 *
 * @param always the conditions p of G p
 * @param lasting those of F G p
 * @param recurring those of G F p
 * @param once those of F p
 * @param others the other conjuncts
 */
public record OwnFormula(
    List<Formula> always,
    List<Formula> lasting,
    List<Formula> recurring,
    List<Formula> once,
    List<Formula> others) {

  public static OwnFormula of(List<Formula> conjuncts) {
    OwnFormula parts =
        new OwnFormula(
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    conjuncts.stream()
        .flatMap(conjunct -> NormalShapes.conjuncts(NormalForm.of(conjunct)).stream())
        .flatMap(OwnFormula::distributed)
        .distinct()
        .forEach(parts::add);
    return parts;
  }

  /** A weaker formula that needs no automaton. */
  public OwnFormula withoutOthers() {
    return new OwnFormula(always, lasting, recurring, once, List.of());
  }

  /** The conditions that the robot must meet at some place. */
  public Stream<Formula> conditions() {
    return Stream.of(always, lasting, recurring, once).flatMap(List::stream);
  }

  private static Stream<Formula> distributed(Formula conjunct) {
    return NormalShapes.underAlways(conjunct)
        .map(
            body ->
                NormalShapes.conjuncts(body).stream().map(Operator.ALWAYS::of).map(NormalForm::of))
        .orElseGet(() -> Stream.of(conjunct));
  }

  private void add(Formula conjunct) {
    Optional<Formula> ever = NormalShapes.underAlways(conjunct);
    Optional<Formula> sometime = NormalShapes.underEventually(conjunct);
    boolean isSimple =
        took(ever, always)
            || took(sometime, once)
            || took(ever.flatMap(NormalShapes::underEventually), recurring)
            || took(sometime.flatMap(NormalShapes::underAlways), lasting);
    if (!isSimple) {
      others.add(conjunct);
    }
  }

  private static boolean took(Optional<Formula> condition, List<Formula> kind) {
    return condition.filter(Formula::isPropositional).map(kind::add).orElse(false);
  }
}
