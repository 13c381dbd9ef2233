/** Normal forms of formulas, and their values on words that repeat. */
package dev.muster.unstable.logic;
