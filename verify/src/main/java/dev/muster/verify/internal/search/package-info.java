/** Decides whether a plan keeps its mission in all executions, and finds one that does not. */
@NullMarked
package dev.muster.verify.internal.search;

import org.jspecify.annotations.NullMarked;
