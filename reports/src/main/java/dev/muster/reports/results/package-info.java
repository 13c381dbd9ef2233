/** What a campaign shows, and the statistics on it. Start at {@link Results}. */
@NullMarked
package dev.muster.reports.results;

import org.jspecify.annotations.NullMarked;
