/** What the GUI and the report draw, as plain geometry and colours that know no toolkit. */
@NullMarked
package dev.muster.sim.internal.scene;

import org.jspecify.annotations.NullMarked;
