package dev.muster.verify.result;

import dev.muster.verify.result.Finding.Fails;

/** The largest spread that something survives. */
public sealed interface Tolerance {
  /** It survives every spread. */
  record Unlimited() implements Tolerance {}

  /** It survives τ but not τ + 1. A τ of −1 means that it fails in lockstep. */
  record Exactly(int tau, Fails beyond) implements Tolerance {}

  /** It survives τ, and more is not known. A τ of −1 means that nothing is. */
  record AtLeast(int tau, String reason) implements Tolerance {}
}
