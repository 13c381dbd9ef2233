/** What the command line needs of the reports beyond their API. */
@NullMarked
package dev.muster.reports.internal;

import org.jspecify.annotations.NullMarked;
