/** Laps in which the robots follow each other round shared circuits. */
@NullMarked
package dev.muster.planner.internal.discrete.rings;

import org.jspecify.annotations.NullMarked;
