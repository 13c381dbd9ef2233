package dev.muster.planner.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.planning.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SatSessionTest {
  private static final int VARIABLES = 8;

  @SuppressWarnings("ArrayRecordComponent")
  private record Count(int condition, boolean atMost, int bound, int[] literals) {
    boolean isMet(IntPredicate holds) {
      long count = Arrays.stream(literals).filter(holds).count();
      return !holds.test(condition) || (atMost ? count <= bound : count >= bound);
    }
  }

  @Test
  void agreesWithEnumerationAsTheModelGrowsUnderAssumptionsAndBudgets() {
    Random random = new Random(1);
    int refuted = 0;
    for (int trial = 0; trial < 400; trial++) {
      Model model = new Model();
      model.bools(VARIABLES);
      Session session = new SatSession(model, Deadline.after(60));
      List<Count> counts = new ArrayList<>();
      for (int round = 0; round < 8; round++) {
        counts.add(addRandomCount(model, random));

        int[] assumed = literals(random, random.nextInt(4));
        session.solveWithin(0, assumed);
        Result result = session.solve(assumed);
        if (result instanceof Result.Infeasible proof) {
          refuted++;
          assertThat(proof.core()).isSubsetOf(Arrays.stream(assumed).boxed().toList());
          assertThat(isSatisfiable(counts, proof.core())).isFalse();
        } else {
          Solution solution = result.found().orElseThrow();
          assertThat(counts).allMatch(count -> count.isMet(solution::holds));
          assertThat(Arrays.stream(assumed)).allMatch(solution::holds);
        }
      }
    }
    assertThat(refuted).isBetween(500, 2700);
  }

  @Test
  void countsHundredsOfLiteralsExactly() {
    Random random = new Random(2);
    for (int size : new int[] {100, 256, 301}) {
      Model model = new Model();
      int[] literals = model.bools(size);
      int minimum = size / 2 - random.nextInt(10);
      model.atLeastIf(Model.TRUE, minimum, literals);
      Session session = new SatSession(model, Deadline.after(60));
      for (int trial = 0; trial < 20; trial++) {
        int spare = trial % 2;
        int[] denied =
            random
                .ints(0, size)
                .distinct()
                .limit(size - minimum + 1 - spare)
                .map(i -> -literals[i])
                .toArray();
        assertThat(session.solve(denied).found().isPresent()).isEqualTo(spare == 1);
      }
    }
  }

  private static Count addRandomCount(Model model, Random random) {
    int[] literals = literals(random, 1 + random.nextInt(9));
    int bound = random.nextInt(literals.length + 1);
    boolean atMost = random.nextInt(4) == 0;
    Count count = new Count(atMost ? Model.TRUE : literals(random, 1)[0], atMost, bound, literals);
    if (count.atMost()) {
      model.atMost(bound, literals);
    } else {
      model.atLeastIf(count.condition(), bound, literals);
    }
    return count;
  }

  private static int[] literals(Random random, int size) {
    return random.ints(size, 1, VARIABLES + 2).map(v -> random.nextBoolean() ? v : -v).toArray();
  }

  private static boolean isSatisfiable(List<Count> counts, List<Integer> assumed) {
    return IntStream.range(0, 1 << VARIABLES)
        .map(bits -> bits << 2 | 1 << Model.TRUE)
        .<IntPredicate>mapToObj(bits -> l -> ((bits >> Math.abs(l) & 1) == 1) == (l > 0))
        .anyMatch(
            holds ->
                assumed.stream().allMatch(holds::test)
                    && counts.stream().allMatch(count -> count.isMet(holds)));
  }
}
