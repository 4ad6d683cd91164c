/**
 * Finite fields, polynomials over them, extensions and linear algebra.
 *
 * <p>Start from {@link pcndb.fields.FiniteField#of(long)}. Elements of F_q are plain {@code int}
 * codes, and elements of an {@link pcndb.fields.Extension} are {@link pcndb.fields.Polynomial}s.
 * Every type but {@link pcndb.fields.QuotientRing} is immutable and safe to share between threads.
 */
@NullMarked
package pcndb.fields;

import org.jspecify.annotations.NullMarked;
