/** Motion on graphs as variables and constraints of a model. */
@NullMarked
package dev.muster.planner.internal.discrete.encoding;

import org.jspecify.annotations.NullMarked;
