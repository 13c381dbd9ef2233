/** Formulas of LTL with counting propositions. */
@NullMarked
package dev.muster.formula;

import org.jspecify.annotations.NullMarked;
