package dev.muster.unstable.logic;

import dev.muster.formula.Constant;
import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Operation;
import dev.muster.formula.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes an untimed outer formula apart into formulas that together say the same. */
public final class Conjuncts {
  private Conjuncts() {}

  /** In normal form. G and F G of a conjunction are split too. */
  public static List<Formula> of(Formula formula) {
    return split(NormalForm.of(formula)).distinct().toList();
  }

  /**
   * Parts of which no two share a counter, from left to right. Some continuation of a word
   * satisfies them all exactly if each has one that satisfies it, so each can have an automaton of
   * its own.
   */
  public static List<Formula> independent(Formula formula) {
    List<List<Formula>> groups = groupedByCounters(of(formula));
    boolean staysWhole =
        groups.size() == 1 && groups.get(0).stream().filter(Conjuncts::isFinally).count() < 2;
    return staysWhole ? List.of(formula) : groups.stream().map(Conjuncts::joined).toList();
  }

  private static Stream<Formula> split(Formula formula) {
    if (formula instanceof Operation operation && operation.operator() == Operator.AND) {
      return formula.operands().stream().flatMap(Conjuncts::split);
    }
    if (isFinally(formula)) {
      return split(operand(formula)).map(Conjuncts::eventually);
    }
    return NormalForm.isAlways(formula)
        ? split(operand(formula)).map(Conjuncts::always)
        : Stream.of(formula);
  }

  private static List<List<Formula>> groupedByCounters(List<Formula> conjuncts) {
    int[] earlier = IntStream.range(0, conjuncts.size()).toArray();
    Map<Counter, Integer> firstReaders = new HashMap<>();
    for (int index = 0; index < earlier.length; index++) {
      for (Count count : conjuncts.get(index).leaves(Count.class)) {
        Integer reader = firstReaders.putIfAbsent(Counter.of(count), index);
        if (reader != null) {
          int one = firstOfGroup(earlier, reader);
          int other = firstOfGroup(earlier, index);
          earlier[Math.max(one, other)] = Math.min(one, other);
        }
      }
    }
    Map<Integer, List<Formula>> groups = new LinkedHashMap<>();
    for (int index = 0; index < earlier.length; index++) {
      groups
          .computeIfAbsent(firstOfGroup(earlier, index), first -> new ArrayList<>())
          .add(conjuncts.get(index));
    }
    return List.copyOf(groups.values());
  }

  private static int firstOfGroup(int[] earlier, int member) {
    int first = member;
    while (earlier[first] != first) {
      earlier[first] = earlier[earlier[first]];
      first = earlier[first];
    }
    return first;
  }

  /** All terms F G become one, since each of them would double the automaton. */
  private static Formula joined(List<Formula> conjuncts) {
    List<Formula> terms = new ArrayList<>();
    List<Formula> lasting = new ArrayList<>();
    for (Formula conjunct : conjuncts) {
      if (isFinally(conjunct)) {
        lasting.add(operand(operand(conjunct)));
      } else {
        terms.add(conjunct);
      }
    }
    if (!lasting.isEmpty()) {
      terms.add(eventually(always(allOf(lasting))));
    }
    return allOf(terms);
  }

  private static Formula allOf(List<Formula> terms) {
    return terms.size() == 1 ? terms.get(0) : new Operation(Operator.AND, terms);
  }

  /** Whether it starts with F G. */
  private static boolean isFinally(Formula formula) {
    return NormalForm.isEventually(formula) && NormalForm.isAlways(operand(formula));
  }

  /** Of an F or a G. */
  private static Formula operand(Formula formula) {
    return formula.operands().get(1);
  }

  private static Formula eventually(Formula formula) {
    return Operator.UNTIL.of(Constant.TRUE, formula);
  }

  private static Formula always(Formula formula) {
    return Operator.RELEASE.of(Constant.FALSE, formula);
  }
}
