/** The MASON model: robots as agents on a schedule. It knows nothing of the GUI. */
@NullMarked
package dev.muster.sim.unstable.model;

import org.jspecify.annotations.NullMarked;
