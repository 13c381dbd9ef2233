/** Large directed graphs in primitive arrays. */
@NullMarked
package dev.muster.unstable.graph;

import org.jspecify.annotations.NullMarked;
