/**
 * The optimal-run planner, after Ulusoy, Smith, Ding, Belta and Rus, "Optimality and Robustness in
 * Multi-Robot Path Planning with Temporal Logic Constraints".
 */
@NullMarked
package dev.muster.planner.internal.optimal;

import org.jspecify.annotations.NullMarked;
