/** Inserts stays into a plan until it survives a spread. */
@NullMarked
package dev.muster.verify.internal.stretch;

import org.jspecify.annotations.NullMarked;
