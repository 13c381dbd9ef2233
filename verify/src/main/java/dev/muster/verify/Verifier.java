package dev.muster.verify;

import dev.muster.error.LimitException;
import dev.muster.formula.Formula;
import dev.muster.plan.Plan;
import dev.muster.planning.Deadline;
import dev.muster.planning.PlanOutcome;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.check.WorldCheck;
import dev.muster.verify.internal.search.SpreadVerifier;
import dev.muster.verify.internal.search.WaitVerifier;
import dev.muster.verify.internal.stretch.Stretching;
import dev.muster.verify.internal.synthesis.WaitSynthesis;
import dev.muster.verify.result.Finding;
import dev.muster.verify.result.Tolerance;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Decides whether a plan keeps its mission in all executions, with every robot taken to keep
 * working. The answers come by the requirements' names, in the mission's order, followed by {@link
 * #COLLISIONS} if the scenario avoids them. A listener gets each as soon as it is known.
 */
public final class Verifier {
  public static final String COLLISIONS = "(no collision)";
  public static final String DEADLOCK = "(no deadlock)";

  private final Scenario scenario;
  private final Plan plan;
  private final Deadline deadline;

  /** Without a time limit. The searches still have limits of size. */
  public Verifier(Scenario scenario, Plan plan) {
    this(scenario, plan, Deadline.after(Double.POSITIVE_INFINITY));
  }

  /** What is still open at the deadline is left undecided. */
  public Verifier(Scenario scenario, Plan plan, Deadline deadline) {
    this.scenario = scenario;
    this.plan = WorldCheck.check(scenario, plan);
    this.deadline = deadline;
  }

  public Map<String, Finding> withWaits() {
    return withWaits((name, finding) -> {});
  }

  /**
   * For the plan's waits, and all travel times within the robots' deviations. Unless a deadlock is
   * ruled out, the only answer is that on {@link #DEADLOCK}.
   */
  public Map<String, Finding> withWaits(BiConsumer<String, Finding> listener) {
    WaitVerifier verifier = new WaitVerifier(scenario, plan, this::checkDeadline);
    if (verifier.deadlock().equals(Finding.HOLDS)) {
      return answers(verifier::check, verifier::collisions, listener);
    }
    listener.accept(DEADLOCK, verifier.deadlock());
    return Map.of(DEADLOCK, verifier.deadlock());
  }

  public Map<String, Finding> withTau(int tau) {
    return withTau(tau, (name, finding) -> {});
  }

  /** For all executions with a spread of at most τ, whatever the waits and deviations. */
  public Map<String, Finding> withTau(int tau, BiConsumer<String, Finding> listener) {
    requireSpread(tau);
    SpreadVerifier verifier = new SpreadVerifier(scenario, plan, this::checkDeadline);
    return answers(
        formula -> verifier.check(formula, tau), () -> verifier.collisions(tau), listener);
  }

  public Map<String, Tolerance> largestTau() {
    return largestTau((name, tolerance) -> {});
  }

  /** The largest spread that each requirement survives. */
  public Map<String, Tolerance> largestTau(BiConsumer<String, Tolerance> listener) {
    SpreadVerifier verifier = new SpreadVerifier(scenario, plan, this::checkDeadline);
    return answers(verifier::tolerance, verifier::collisionTolerance, listener);
  }

  /**
   * The same steps, with waits that keep for all travel times what the plan achieves in lockstep.
   *
   * @param notices told if nothing better than lockstep was found
   * @throws LimitException at the deadline
   */
  public Plan synchronize(Consumer<String> notices) {
    return WaitSynthesis.synchronize(scenario, plan, deadline::check, notices);
  }

  /**
   * The same routes and passing order, with the fewest added stays that rule out collisions at a
   * spread of τ, and with more where the mission needs them.
   *
   * @param notices told of each requirement that is not proved for that spread
   * @throws LimitException at the deadline
   */
  public PlanOutcome stretch(int tau, Consumer<String> notices) {
    requireSpread(tau);
    return tau == 0
        ? new PlanOutcome.Found(plan)
        : new Stretching(scenario, plan, tau, deadline::check).run(notices);
  }

  /** Whether all of {@link #withTau} holds, as far as a short effort shows. */
  public boolean provesTau(int tau) {
    requireSpread(tau);
    SpreadVerifier verifier = new SpreadVerifier(scenario, plan, this::checkDeadline);
    return (!scenario.avoidsCollisions() || verifier.collisions(tau).equals(Finding.HOLDS))
        && scenario.mission().stream().allMatch(part -> verifier.proves(part.formula(), tau));
  }

  private static void requireSpread(int tau) {
    if (tau < 0) {
      throw new IllegalArgumentException("tau must be 0 or more, not " + tau);
    }
  }

  private <T> Map<String, T> answers(
      Function<Formula, T> ofFormula, Supplier<T> ofCollisions, BiConsumer<String, T> listener) {
    Map<String, T> answers = new LinkedHashMap<>();
    BiConsumer<String, T> sink = listener.andThen(answers::put);
    scenario.mission().forEach(part -> sink.accept(part.name(), ofFormula.apply(part.formula())));
    if (scenario.avoidsCollisions()) {
      sink.accept(COLLISIONS, ofCollisions.get());
    }
    return Collections.unmodifiableMap(answers);
  }

  private void checkDeadline() {
    if (deadline.hasPassed()) {
      throw new LimitException("The time ran out. Raise --time-limit to search longer.");
    }
  }
}
