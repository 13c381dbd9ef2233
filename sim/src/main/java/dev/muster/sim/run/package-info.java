/** What one simulated run yields. */
@NullMarked
package dev.muster.sim.run;

import org.jspecify.annotations.NullMarked;
