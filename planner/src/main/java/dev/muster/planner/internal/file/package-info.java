/** The planner that takes its plan from a file. */
@NullMarked
package dev.muster.planner.internal.file;

import org.jspecify.annotations.NullMarked;
