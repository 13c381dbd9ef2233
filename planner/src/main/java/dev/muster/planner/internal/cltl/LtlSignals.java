package dev.muster.planner.internal.cltl;

import dev.muster.formula.Constant;
import dev.muster.formula.Formula;
import dev.muster.formula.Operation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The signals of LTL formulas, such as one robot's own (section IV-C of the paper). */
class LtlSignals {
  final Timeline timeline;
  private final Function<Formula, int[]> atoms;
  private final Map<Formula, int[]> signals = new HashMap<>();

  LtlSignals(Timeline timeline, Function<Formula, int[]> atoms) {
    this.timeline = timeline;
    this.atoms = atoms;
  }

  /** The formula must be in normal form. */
  final int[] signal(Formula formula) {
    return FinalCondition.cached(signals, formula, this::build);
  }

  private int[] build(Formula formula) {
    if (formula instanceof Constant constant) {
      return timeline.constant(constant.value());
    }
    if (formula instanceof Operation operation && !isAtom(operation)) {
      return timeline.inTheLimit(operation, this::signal).orElseGet(() -> apply(operation));
    }
    return atoms.apply(formula);
  }

  boolean isAtom(Operation operation) {
    return operation.isPropositional();
  }

  int[] apply(Operation operation) {
    List<int[]> operands = operation.operands().stream().map(this::signal).toList();
    return switch (operation.operator()) {
      case AND -> timeline.all(operands);
      case OR -> timeline.any(operands);
      case NEXT -> timeline.next(operands.get(0));
      case UNTIL -> timeline.until(operands.get(0), operands.get(1));
      case RELEASE -> timeline.release(operands.get(0), operands.get(1));
      default -> throw new IllegalArgumentException("not in normal form: " + operation);
    };
  }
}
