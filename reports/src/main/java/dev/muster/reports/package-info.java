/** Results as text: the terminal table, results.json, runs.csv and the report. */
@NullMarked
package dev.muster.reports;

import org.jspecify.annotations.NullMarked;
