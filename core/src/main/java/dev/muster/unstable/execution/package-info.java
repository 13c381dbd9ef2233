/**
 * The execution model: when a wait holds, who commits together, what a robot occupies, and what it
 * adds to a count. The simulator, the verifier and the log monitor all run on it.
 */
package dev.muster.unstable.execution;
