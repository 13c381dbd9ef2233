package dev.muster.sim.internal.monitor.timed;

import dev.muster.sim.run.Verdict;
import java.util.Arrays;

/**
 * The gates of a circuit whose value is known so far. Each decision is passed on at once, in
 * Kleene's three-valued logic, so a whole run visits each wire at most once.
 */
final class GateValues {
  private static final int OPEN = -1;

  private final CircuitIndex wires;
  private final int[] openInputs;
  private final boolean[] values;

  /** For each decided gate, the leaf that decided it. */
  private final int[] causes;

  private final int[] pending;

  GateValues(CircuitIndex wires) {
    this.wires = wires;
    int size = wires.inputCounts().length;
    openInputs = wires.inputCounts().clone();
    values = new boolean[size];
    causes = new int[size];
    pending = new int[size];
    Arrays.fill(causes, OPEN);
  }

  void copyFrom(GateValues other) {
    System.arraycopy(other.openInputs, 0, openInputs, 0, values.length);
    System.arraycopy(other.values, 0, values, 0, values.length);
    System.arraycopy(other.causes, 0, causes, 0, values.length);
  }

  /**
   * Gives a leaf its value, unless it has one. With no negation above it, its value spreads as is.
   */
  void decide(int leaf, boolean value) {
    if (causes[leaf] != OPEN) {
      return;
    }
    int waiting = 0;
    pending[waiting++] = leaf;
    causes[leaf] = leaf;
    while (waiting > 0) {
      int gate = pending[--waiting];
      values[gate] = value;
      for (int reader : wires.readers(gate)) {
        if (causes[reader] == OPEN
            && (wires.isConjunction(reader) != value || --openInputs[reader] == 0)) {
          causes[reader] = leaf;
          pending[waiting++] = reader;
        }
      }
    }
  }

  Verdict verdict(int gate) {
    if (causes[gate] == OPEN) {
      return Verdict.HOLDING;
    }
    return values[gate] ? Verdict.SATISFIED : Verdict.VIOLATED;
  }

  int cause(int decidedGate) {
    return causes[decidedGate];
  }
}
