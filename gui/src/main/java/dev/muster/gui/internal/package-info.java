/**
 * Recorders runs in a window or in picture files. A run is first simulated to its end by the model
 * that campaigns use, so every panel is a function of a {@code Recording} and a time.
 */
@NullMarked
package dev.muster.gui.internal;

import org.jspecify.annotations.NullMarked;
