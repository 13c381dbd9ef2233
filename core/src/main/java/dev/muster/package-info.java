/** The entry points for reading scenarios, and for reading and writing plans. */
@NullMarked
package dev.muster;

import org.jspecify.annotations.NullMarked;
