/** Calls planners and replanners as code that may hang, throw or be wrong. */
@NullMarked
package dev.muster.unstable.call;

import org.jspecify.annotations.NullMarked;
