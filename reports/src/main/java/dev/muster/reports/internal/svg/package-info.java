/** Charts as inline SVG. They know nothing of Muster; their looks are in chart.css. */
@NullMarked
package dev.muster.reports.internal.svg;

import org.jspecify.annotations.NullMarked;
