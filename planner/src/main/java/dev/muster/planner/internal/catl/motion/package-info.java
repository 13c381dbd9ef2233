/** Turns routes between regions into paths on the floor, after Appendix C of Leahy et al. */
@NullMarked
package dev.muster.planner.internal.catl.motion;

import org.jspecify.annotations.NullMarked;
