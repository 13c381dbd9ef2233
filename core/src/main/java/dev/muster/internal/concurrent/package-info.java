/** Small aids for work on several threads. */
@NullMarked
package dev.muster.internal.concurrent;

import org.jspecify.annotations.NullMarked;
