/** Parsers for formulas. */
package dev.muster.internal.parse;
