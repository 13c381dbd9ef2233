package dev.muster.planner.internal.timing;

import dev.muster.formula.Constant;
import dev.muster.formula.Formula;
import dev.muster.internal.automata.Alphabet;
import dev.muster.internal.automata.Letter;
import dev.muster.internal.automata.RouteWord;
import dev.muster.internal.logic.Counter;
import dev.muster.plan.Plan;
import dev.muster.scenario.Observation;
import dev.muster.scenario.Scenario;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** What the robots of a plan add to each counter of an alphabet, step by step. */
final class Letters {
  private final Alphabet alphabet;

  /** By counter, robot and step: whether the robot counts in the letter in which it commits. */
  private final boolean[][][] atCommit;

  /** The same for the letters that follow, up to its next commit. */
  private final boolean[][][] afterCommit;

  Letters(Scenario scenario, Plan plan, Alphabet alphabet) {
    this.alphabet = alphabet;
    int robots = scenario.robots().size();
    atCommit = new boolean[alphabet.counters().size()][robots][];
    afterCommit = new boolean[atCommit.length][robots][];
    for (int robot = 0; robot < robots; robot++) {
      RouteWord word = RouteWord.of(scenario, plan, robot);
      for (int index = 0; index < atCommit.length; index++) {
        Counter counter = alphabet.counters().get(index);
        boolean isMember = scenario.robots().get(robot).belongsTo(counter.group());
        Formula inner = isMember ? counter.inner() : Constant.FALSE;
        atCommit[index][robot] = word.valuesAtSteps(inner);
        afterCommit[index][robot] =
            scenario.observation() == Observation.EVENT
                ? word.valuesAfterSteps(inner)
                : atCommit[index][robot];
      }
    }
  }

  /** Whether a robot can change a count. */
  boolean varies(int robot) {
    for (int counter = 0; counter < atCommit.length; counter++) {
      boolean[] values = atCommit[counter][robot];
      for (int step = 0; step < values.length; step++) {
        if (values[step] != values[0] || afterCommit[counter][robot][step] != values[0]) {
          return true;
        }
      }
    }
    return false;
  }

  /** The letter of a joint commit, given each robot's step after it and who takes part. */
  Letter of(IntUnaryOperator stepOf, IntPredicate commits) {
    return alphabet.letter(
        counter -> {
          int count = 0;
          for (int robot = 0; robot < atCommit[counter].length; robot++) {
            boolean[][][] values = commits.test(robot) ? atCommit : afterCommit;
            count += values[counter][robot][stepOf.applyAsInt(robot)] ? 1 : 0;
          }
          return count;
        });
  }
}
