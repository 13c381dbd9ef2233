/** Plain-text formats: the terminal, Markdown, LaTeX and JSON. */
@NullMarked
package dev.muster.reports.internal.format;

import org.jspecify.annotations.NullMarked;
