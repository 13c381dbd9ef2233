/** What experiments need of the reports beyond their API. */
@NullMarked
package dev.muster.reports.unstable;

import org.jspecify.annotations.NullMarked;
