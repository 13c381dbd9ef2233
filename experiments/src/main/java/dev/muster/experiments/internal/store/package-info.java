/** A campaign on disk: its journal while it runs, and its folder of results. */
@NullMarked
package dev.muster.experiments.internal.store;

import org.jspecify.annotations.NullMarked;
