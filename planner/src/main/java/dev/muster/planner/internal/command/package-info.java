/** The planner that is a program in any language. */
@NullMarked
package dev.muster.planner.internal.command;

import org.jspecify.annotations.NullMarked;
