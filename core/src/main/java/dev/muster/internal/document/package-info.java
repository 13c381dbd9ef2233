/** YAML and JSON as trees of values that know where in their file they stand. */
@NullMarked
package dev.muster.internal.document;

import org.jspecify.annotations.NullMarked;
