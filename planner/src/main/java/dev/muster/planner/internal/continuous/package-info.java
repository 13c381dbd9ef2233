/**
 * Counting missions for robots with linear dynamics: section VI-A of Sahin, Nilsson and Ozay,
 * "Multirobot Coordination with Counting Temporal Logics".
 */
@NullMarked
package dev.muster.planner.internal.continuous;

import org.jspecify.annotations.NullMarked;
