/** The quickest ways of one robot through its own formula, with no other robot about. */
@NullMarked
package dev.muster.planner.internal.discrete.alone;

import org.jspecify.annotations.NullMarked;
