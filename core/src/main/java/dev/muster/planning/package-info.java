/** What a planner implements, and how Muster finds and calls it. */
@NullMarked
package dev.muster.planning;

import org.jspecify.annotations.NullMarked;
