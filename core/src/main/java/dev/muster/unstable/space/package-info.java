/** Finding what lies near what on the floor. */
@NullMarked
package dev.muster.unstable.space;

import org.jspecify.annotations.NullMarked;
