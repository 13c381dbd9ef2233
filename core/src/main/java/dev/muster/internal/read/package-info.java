/** Readers for scenarios, for the files that they name, and for plans. */
@NullMarked
package dev.muster.internal.read;

import org.jspecify.annotations.NullMarked;
