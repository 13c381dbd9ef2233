/** Axes, legends and the charts of one run, as the GUI and the report share them. */
@NullMarked
package dev.muster.reports.unstable.chart;

import org.jspecify.annotations.NullMarked;
