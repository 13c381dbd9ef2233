/** Calls planners and replanners as code that may hang, throw or be wrong. */
@NullMarked
package dev.muster.internal.call;

import org.jspecify.annotations.NullMarked;
