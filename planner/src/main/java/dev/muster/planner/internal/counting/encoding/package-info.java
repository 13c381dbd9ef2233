/** Motion on graphs as variables and constraints of a model. */
@NullMarked
package dev.muster.planner.internal.counting.encoding;

import org.jspecify.annotations.NullMarked;
