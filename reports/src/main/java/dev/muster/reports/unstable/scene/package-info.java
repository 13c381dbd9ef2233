/** What the GUI and the report draw, as plain geometry and colours that know no toolkit. */
@NullMarked
package dev.muster.reports.unstable.scene;

import org.jspecify.annotations.NullMarked;
