/**
 * Plans for missions with deadlines and capabilities, after Leahy et al., "Scalable and Robust
 * Algorithms for Task-Based Coordination From High-Level Specifications (ScRATCHeS)".
 */
@NullMarked
package dev.muster.planner.internal.catl;

import org.jspecify.annotations.NullMarked;
