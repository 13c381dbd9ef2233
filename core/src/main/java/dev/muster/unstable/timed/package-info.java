/** The meaning of timed requirements, sampled once a tick. */
@NullMarked
package dev.muster.unstable.timed;

import org.jspecify.annotations.NullMarked;
