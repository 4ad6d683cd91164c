/** Polynomials and factorizations as people and computer algebra systems write them. */
@NullMarked
package pcndb.tables.syntax;

import org.jspecify.annotations.NullMarked;
