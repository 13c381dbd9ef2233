/** A team on graphs, and its paths, in the numbered form that the planning methods share. */
@NullMarked
package dev.muster.planner.internal.discrete.team;

import org.jspecify.annotations.NullMarked;
