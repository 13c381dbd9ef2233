/** The report: one HTML page that loads nothing. */
@NullMarked
package dev.muster.reports.internal.page;

import org.jspecify.annotations.NullMarked;
