package dev.muster.unstable.call;

import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import java.util.function.Consumer;

/**
 * A planner that can also add waits to any plan, and so carries out the {@code synchronize} option.
 */
public interface Synchronizer {
  /** The fact, set to true, that marks a plan whose waits are enough for all travel times. */
  String SYNCHRONIZED = "synchronized";

  /**
   * The same steps, with waits that keep every collision and requirement that lockstep keeps.
   *
   * @param checkDeadline throws once the time is up
   */
  Plan synchronize(Scenario scenario, Plan plan, Runnable checkDeadline, Consumer<String> notices);
}
