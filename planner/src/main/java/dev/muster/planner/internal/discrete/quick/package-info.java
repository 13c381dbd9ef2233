/**
 * Quick methods for large maps and large teams. Each plans a smaller problem and carries the result
 * over. They are incomplete: finding nothing proves nothing.
 */
@NullMarked
package dev.muster.planner.internal.discrete.quick;

import org.jspecify.annotations.NullMarked;
