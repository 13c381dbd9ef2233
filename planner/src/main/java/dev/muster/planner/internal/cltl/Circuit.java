package dev.muster.planner.internal.cltl;

import dev.muster.error.LimitException;
import dev.muster.planner.internal.solver.Model;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A monotone circuit of "at least k of these" gates over {@link Fact}s. It can be written into a
 * model, or evaluated on a plan to find the facts that the plan relies on. Equal gates are one
 * node, constants are folded, and a node is numbered after its inputs.
 */
final class Circuit {
  static final int TRUE = 0;
  static final int FALSE = 1;
  private static final int MOST_WIRES = 20_000_000;

  private sealed interface Node {}

  private record Input(Fact fact) implements Node {}

  private record Gate(int minimum, IntList inputs) implements Node {}

  private final List<Node> nodes =
      new ArrayList<>(List.of(new Gate(0, IntList.of()), new Gate(1, IntList.of())));
  private final Map<Node, Integer> numbers = new HashMap<>();
  private final @Nullable Predicate<Fact> known;
  private long wires;

  Circuit() {
    known = null;
  }

  /** With the value of each fact given, every node is a constant. */
  Circuit(Predicate<Fact> known) {
    this.known = known;
  }

  int input(Fact fact) {
    if (known != null) {
      return known.test(fact) ? TRUE : FALSE;
    }
    return number(new Input(fact));
  }

  int all(int first, int second) {
    return first <= FALSE && second <= FALSE ? first | second : all(new int[] {first, second});
  }

  int any(int first, int second) {
    return first <= FALSE && second <= FALSE ? first & second : any(new int[] {first, second});
  }

  int all(int... inputs) {
    int[] distinct = distinct(inputs);
    return atLeast(distinct.length, distinct);
  }

  int any(int... inputs) {
    return atLeast(1, distinct(inputs));
  }

  int atLeast(int minimum, int... inputs) {
    IntList open = new IntArrayList(inputs.length);
    int needed = minimum;
    for (int input : inputs) {
      if (input == TRUE) {
        needed--;
      } else if (input != FALSE) {
        open.add(input);
      }
    }
    if (needed <= 0 || needed > open.size()) {
      return needed <= 0 ? TRUE : FALSE;
    }
    return open.size() == 1 ? open.getInt(0) : number(new Gate(needed, open));
  }

  /** Writes what the outputs depend on. Returns, for each output, a literal that implies it. */
  int[] encode(int[] outputs, Model model, ToIntFunction<Fact> literalOf) {
    BitSet used = new BitSet();
    Arrays.stream(outputs).forEach(used::set);
    for (int node = used.length() - 1; node >= 0; node = used.previousSetBit(node - 1)) {
      if (nodes.get(node) instanceof Gate gate) {
        gate.inputs().intStream().forEach(used::set);
      }
    }
    int[] literals = new int[nodes.size()];
    for (int node = used.nextSetBit(0); node >= 0; node = used.nextSetBit(node + 1)) {
      literals[node] =
          nodes.get(node) instanceof Gate gate
              ? encode(gate, model, literals)
              : literalOf.applyAsInt(((Input) nodes.get(node)).fact());
    }
    return Arrays.stream(outputs).map(output -> literals[output]).toArray();
  }

  /**
   * Facts that are enough to make the output true. Each gate takes its cheapest inputs, which is a
   * good choice but not always the best, since shared inputs are paid for more than once.
   *
   * @param price infinite for a fact that cannot be had
   * @return nothing if the facts that can be had are not enough
   */
  Optional<List<Fact>> support(int output, ToDoubleFunction<Fact> price) {
    double[] prices = new double[Math.max(output, FALSE) + 1];
    for (int node = 0; node < prices.length; node++) {
      prices[node] =
          nodes.get(node) instanceof Gate gate
              ? price(gate, prices)
              : price.applyAsDouble(((Input) nodes.get(node)).fact());
    }
    if (Double.isInfinite(prices[output])) {
      return Optional.empty();
    }
    List<Fact> facts = new ArrayList<>();
    BitSet needed = new BitSet();
    needed.set(output);
    for (int node = output; node >= 0; node = needed.previousSetBit(node - 1)) {
      if (nodes.get(node) instanceof Gate gate) {
        Arrays.stream(cheapestInputs(gate, prices)).forEach(needed::set);
      } else {
        facts.add(((Input) nodes.get(node)).fact());
      }
    }
    return Optional.of(facts);
  }

  private static double price(Gate gate, double[] prices) {
    if (gate.minimum() > gate.inputs().size()) {
      return Double.POSITIVE_INFINITY;
    }
    double sum = 0;
    for (int input : cheapestInputs(gate, prices)) {
      // Sharing can double a sum at every level, and an overflow would read as "cannot be had".
      sum += Double.isInfinite(prices[input]) ? prices[input] : Math.min(prices[input], 1e200);
    }
    return sum;
  }

  private static int[] cheapestInputs(Gate gate, double[] prices) {
    int[] inputs = gate.inputs().toIntArray();
    if (gate.minimum() < inputs.length) {
      IntArrays.mergeSort(inputs, (a, b) -> Double.compare(prices[a], prices[b]));
    }
    return Arrays.copyOf(inputs, gate.minimum());
  }

  private static int encode(Gate gate, Model model, int[] literals) {
    int[] inputs = gate.inputs().toIntArray();
    Arrays.setAll(inputs, i -> literals[inputs[i]]);
    if (gate.minimum() == inputs.length) {
      return model.implyingAll(inputs);
    }
    if (gate.minimum() == 1) {
      return model.implyingAny(inputs);
    }
    int reached = model.bool();
    model.atLeastIf(reached, gate.minimum(), inputs);
    return reached;
  }

  private int number(Node node) {
    return numbers.computeIfAbsent(
        node,
        added -> {
          // A node takes about as much memory as twenty wires.
          wires += 20 + (added instanceof Gate gate ? gate.inputs().size() : 0);
          if (wires > MOST_WIRES) {
            throw new LimitException(
                "The mission is too large to encode. Use fewer robots, a shorter planner.horizon or a smaller planner.tau.");
          }
          nodes.add(added);
          return nodes.size() - 1;
        });
  }

  private static int[] distinct(int[] inputs) {
    int[] sorted = inputs.clone();
    Arrays.sort(sorted);
    int size = 0;
    for (int input : sorted) {
      if (size == 0 || sorted[size - 1] != input) {
        sorted[size++] = input;
      }
    }
    return Arrays.copyOf(sorted, size);
  }
}
