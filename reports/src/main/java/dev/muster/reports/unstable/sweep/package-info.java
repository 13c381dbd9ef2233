/** What a sweep over a scenario's keys shows, as data and in words. */
@NullMarked
package dev.muster.reports.unstable.sweep;

import org.jspecify.annotations.NullMarked;
