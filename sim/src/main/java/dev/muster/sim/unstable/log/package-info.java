/** Commit logs of simulated runs and counterexamples: writing them, and playing them. */
@NullMarked
package dev.muster.sim.unstable.log;

import org.jspecify.annotations.NullMarked;
