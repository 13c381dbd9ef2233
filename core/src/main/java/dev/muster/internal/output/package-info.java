/** Writing files without ever losing one. */
@NullMarked
package dev.muster.internal.output;

import org.jspecify.annotations.NullMarked;
