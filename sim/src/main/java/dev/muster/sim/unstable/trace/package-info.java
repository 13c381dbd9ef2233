/** What a run tells those who look at it. */
package dev.muster.sim.unstable.trace;
