/** The map and the single runs that a report shows, cut down to a bounded size and saved. */
@NullMarked
package dev.muster.reports.internal.sample;

import org.jspecify.annotations.NullMarked;
