/** The {@code counting} planner: cLTL+ missions, robust to a bounded spread between the robots. */
@NullMarked
package dev.muster.planner.internal.counting;

import org.jspecify.annotations.NullMarked;
