/** Plans as text for other programs. */
@NullMarked
package dev.muster.unstable.export;

import org.jspecify.annotations.NullMarked;
