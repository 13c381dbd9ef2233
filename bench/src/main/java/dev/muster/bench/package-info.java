/** Measures speed against the targets and the papers. Nothing here passes or fails. */
@NullMarked
package dev.muster.bench;

import org.jspecify.annotations.NullMarked;
