/** The planner that is a program in any language. */
@NullMarked
package dev.muster.planner.unstable.command;

import org.jspecify.annotations.NullMarked;
