/** Formulas of LTL with counting propositions, and of Capability Temporal Logic. */
@NullMarked
package dev.muster.formula;

import org.jspecify.annotations.NullMarked;
