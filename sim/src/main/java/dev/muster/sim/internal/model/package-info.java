/** The MASON model: robots as agents on a schedule. It knows nothing of the GUI. */
@NullMarked
package dev.muster.sim.internal.model;

import org.jspecify.annotations.NullMarked;
