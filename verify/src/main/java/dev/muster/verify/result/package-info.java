/** What a verification finds. */
@NullMarked
package dev.muster.verify.result;

import org.jspecify.annotations.NullMarked;
