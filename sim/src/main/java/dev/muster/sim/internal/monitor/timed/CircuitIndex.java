package dev.muster.sim.internal.monitor.timed;

import dev.muster.unstable.timed.LogicGate;
import dev.muster.unstable.timed.TimedCircuit;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** A circuit indexed for running forwards: from ticks to comparisons, and on to the outputs. */
final class CircuitIndex {
  private final int[][] readers;
  private final int[][] checksByTick;
  private final int[] inputCounts;
  private final BitSet conjunctions = new BitSet();
  private final List<int[]> headcountsByOutput;

  CircuitIndex(TimedCircuit circuit) {
    List<LogicGate> gates = circuit.gates();
    List<IntList> readerLists = lists(gates.size());
    List<IntList> checkLists = lists(circuit.lastTick() + 1);
    for (int index = 0; index < gates.size(); index++) {
      LogicGate gate = gates.get(index);
      for (int input : gate.inputs()) {
        readerLists.get(input).add(index);
      }
      if (gate instanceof LogicGate.Check check) {
        checkLists.get(check.tick()).add(index);
      }
      conjunctions.set(index, gate instanceof LogicGate.All);
    }
    readers = readerLists.stream().map(IntList::toIntArray).toArray(int[][]::new);
    checksByTick = checkLists.stream().map(IntList::toIntArray).toArray(int[][]::new);
    inputCounts = gates.stream().mapToInt(gate -> gate.inputs().size()).toArray();
    headcountsByOutput =
        circuit.outputs().stream().map(output -> headcountsBelow(gates, output)).toList();
  }

  /** The gates that have this one as an input. */
  int[] readers(int gate) {
    return readers[gate];
  }

  int[] checksAt(int tick) {
    return checksByTick[tick];
  }

  int[] inputCounts() {
    return inputCounts;
  }

  boolean isConjunction(int gate) {
    return conjunctions.get(gate);
  }

  int[] headcountsOf(int requirement) {
    return headcountsByOutput.get(requirement);
  }

  private static int[] headcountsBelow(List<LogicGate> gates, int output) {
    BitSet below = new BitSet();
    BitSet headcounts = new BitSet();
    below.set(output);
    for (int index = output; index >= 0; index = below.previousSetBit(index - 1)) {
      gates.get(index).inputs().forEach(below::set);
      if (gates.get(index) instanceof LogicGate.Check check) {
        headcounts.set(check.headcount());
      }
    }
    return headcounts.stream().toArray();
  }

  private static List<IntList> lists(int count) {
    return Stream.<IntList>generate(IntArrayList::new).limit(count).toList();
  }
}
