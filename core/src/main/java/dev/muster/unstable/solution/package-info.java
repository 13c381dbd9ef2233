/** The files of path-finding solvers: their solutions as plans, and plans as their paths. */
@NullMarked
package dev.muster.unstable.solution;

import org.jspecify.annotations.NullMarked;
