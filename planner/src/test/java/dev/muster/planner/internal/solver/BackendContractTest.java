package dev.muster.planner.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.muster.planning.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every back end promises. CPLEX is the double in {@code ilog.cplex}. */
class BackendContractTest {
  private static final int SEEDS = Integer.getInteger("seeds", 20);

  private final List<String> notices = new ArrayList<>();

  private Solver solver(Backend backend, double seconds) {
    if (backend.needsOrTools() || backend == Backend.CPLEX) {
      assertThat(OrTools.loadFailure()).isEmpty();
    }
    return new Solver(
        Optional.of(backend), Deadline.after(seconds), notices::add, Optional.empty());
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithEnumerationOnFeasibilityAndOptimum(Backend backend) {
    Set<Boolean> outcomes = new HashSet<>();
    for (Model.Kind kind : Stream.of(Model.Kind.values()).filter(backend::takes).toList()) {
      for (int seed = 0; seed < SEEDS; seed++) {
        RandomModel random = new RandomModel(seed, kind);
        int[] assumed = IntStream.generate(random::literal).limit(seed % 3).toArray();
        OptionalDouble optimum = random.optimum(assumed);
        Result result = solver(backend, 60).open(random.model).solve(assumed);
        outcomes.add(optimum.isPresent());
        assertThat(result)
            .as("%s seed %d", kind, seed)
            .isInstanceOf(optimum.isPresent() ? Result.Optimal.class : Result.Infeasible.class);
        if (result instanceof Result.Optimal best) {
          assertThat(random.model.objective().valueAt(best.solution()::value))
              .as("%s seed %d", kind, seed)
              .isCloseTo(optimum.getAsDouble(), within(1e-6));
        }
      }
    }
    assertThat(outcomes).containsExactlyInAnyOrder(true, false);
    assertThat(notices).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void solvesForRealsOrNamesItsSubstituteOnce(Backend backend) {
    // The point nearest to 0.4 that is outside the interval from -1.25 to 2.5.
    Model model = new Model();
    Variable x = model.real(-10, 10);
    Variable distance = model.real(0, 20);
    int left = model.bool();
    model.atMostIf(left, -1.25, Linear.of(x));
    model.atLeastIf(-left, 2.5, Linear.of(x));
    model.atLeast(0.4, Linear.of(distance, x));
    model.atLeast(-0.4, Linear.of(distance).plus(-1, x));
    model.minimize(Linear.of(distance));
    Session session = solver(backend, 60).open(model);

    assertThat(session.solve().found().orElseThrow().value(x)).isCloseTo(-1.25, within(1e-6));
    assertThat(session.solve(-left).found().orElseThrow().value(distance))
        .isCloseTo(2.1, within(1e-6));
    assertThat(notices).hasSize(backend.takes(Model.Kind.MIXED) ? 0 : 1);
  }

  @ParameterizedTest
  @EnumSource
  void solvesTheEmptyModel(Backend backend) {
    assertThat(solver(backend, 60).solve(new Model())).isInstanceOf(Result.Optimal.class);
  }

  @ParameterizedTest
  @EnumSource
  void reportsATimeLimitWithoutASolutionAsALimit(Backend backend) {
    assertThat(solver(backend, 0.2).solve(hardToSatisfy(150)))
        .isInstanceOfSatisfying(
            Result.Limit.class,
            limit -> assertThat(limit.reason()).contains("time limit of 0.2 s"));
  }

  @ParameterizedTest
  @EnumSource(names = "SAT", mode = EnumSource.Mode.EXCLUDE)
  void keepsTheBestSolutionAtATimeLimit(Backend backend) {
    Result result = new Result.Limit("");
    // A slow machine needs longer for the first solution; none proves the optimum.
    for (double seconds = 0.3; seconds < 20 && result instanceof Result.Limit; seconds *= 2) {
      result = solver(backend, seconds).solve(hardToOptimize());
    }
    assertThat(result).isInstanceOf(Result.Feasible.class);
  }

  @ParameterizedTest
  @EnumSource
  void givesUpWhenTheBudgetIsSpent(Backend backend) {
    assertThat(solver(backend, 60).open(hardToSatisfy(40)).solveWithin(1))
        .isEqualTo(new Result.Limit(Session.BUDGET_SPENT));
  }

  @ParameterizedTest
  @EnumSource
  void stopsWhenItsThreadIsInterrupted(Backend backend) {
    // HiGHS goes on in the background until its own limit, so that is kept short.
    Deadline deadline = Deadline.after(backend == Backend.HIGHS ? 3 : 600);
    Solver solver = new Solver(Optional.of(backend), deadline, notices::add, Optional.empty());
    Model model = hardToSatisfy(150);
    CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS)
        .execute(Thread.currentThread()::interrupt);

    Result result = solver.solve(model);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(result).isInstanceOf(Result.Limit.class);
    assertThat(deadline.secondsLeft()).isPositive();
  }

  /** Random parity constraints, which neither clause learning nor LP bounds can see through. */
  private static Model hardToSatisfy(int size) {
    Random random = new Random(1);
    Model model = new Model();
    int[] bits = model.bools(size);
    for (int i = 0; i < bits.length; i++) {
      int[] chosen = random.ints(0, bits.length).distinct().limit(5).map(j -> bits[j]).toArray();
      int parity = random.nextInt(2);
      for (int signs = 0; signs < 1 << chosen.length; signs++) {
        if (Integer.bitCount(signs) % 2 == parity) {
          int[] clause = chosen.clone();
          for (int j = 0; j < clause.length; j++) {
            clause[j] *= 1 - 2 * (signs >> j & 1);
          }
          model.clause(clause);
        }
      }
    }
    return model;
  }

  /** A market split problem (Cornuéjols and Dawande), in which any choice is a solution. */
  private static Model hardToOptimize() {
    Random random = new Random(1);
    Model model = new Model();
    int[] chosen = model.bools(60);
    Linear missed = new Linear();
    for (int product = 0; product < 7; product++) {
      Variable slack = model.integer(0, 3000);
      Linear share = Linear.of(slack);
      Arrays.stream(chosen).forEach(literal -> share.plusIf(literal, random.nextInt(100)));
      model.exactly(1500, share);
      missed.plus(1, slack);
    }
    model.minimize(missed);
    return model;
  }
}
