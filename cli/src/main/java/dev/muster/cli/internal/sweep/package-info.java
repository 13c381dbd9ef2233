/** Campaigns for many variants of one scenario. */
@NullMarked
package dev.muster.cli.internal.sweep;

import org.jspecify.annotations.NullMarked;
