/** What the core asks of the planner module, which it cannot import. */
@NullMarked
package dev.muster.internal.spi;

import org.jspecify.annotations.NullMarked;
