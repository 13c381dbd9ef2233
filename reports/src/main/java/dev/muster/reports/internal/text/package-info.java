/** The tables and sentences that every output format shares. */
@NullMarked
package dev.muster.reports.internal.text;

import org.jspecify.annotations.NullMarked;
