/** Monte Carlo campaigns, and what their runs yield. */
@NullMarked
package dev.muster.sim;

import org.jspecify.annotations.NullMarked;
