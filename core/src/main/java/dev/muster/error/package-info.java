/** What Muster throws at input that it cannot accept, and at work that it cannot finish. */
@NullMarked
package dev.muster.error;

import org.jspecify.annotations.NullMarked;
