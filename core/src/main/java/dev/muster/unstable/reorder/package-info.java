/**
 * The execution {@code reorder}: a passing order that changes while the robots are on their way.
 */
package dev.muster.unstable.reorder;
