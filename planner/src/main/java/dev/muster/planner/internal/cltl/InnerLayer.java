package dev.muster.planner.internal.cltl;

import dev.muster.formula.Constant;
import dev.muster.formula.Formula;
import dev.muster.formula.Operation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The signals of one robot's own LTL formulas (section IV-C of the paper). */
final class InnerLayer {
  private final Circuit circuit;
  private final Timeline timeline;
  private final int robot;
  private final Map<Formula, int[]> signals = new HashMap<>();

  InnerLayer(Circuit circuit, Timeline timeline, int robot) {
    this.circuit = circuit;
    this.timeline = timeline;
    this.robot = robot;
  }

  /** The formula must be in normal form. */
  int[] signal(Formula formula) {
    int[] signal = signals.get(formula);
    if (signal == null) {
      signal = build(formula);
      signals.put(formula, signal);
    }
    return signal;
  }

  private int[] build(Formula formula) {
    if (formula instanceof Constant constant) {
      return timeline.constant(constant.value());
    }
    if (formula instanceof Operation operation && !operation.isPropositional()) {
      return timeline.inTheLimit(operation, this::signal).orElseGet(() -> apply(operation));
    }
    return timeline.signal(step -> circuit.input(new Fact.Shows(robot, formula, step)));
  }

  private int[] apply(Operation operation) {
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
