/**
 * The checker's own arithmetic, written from schema/certificate-format.md and sharing no code with
 * the producer.
 *
 * <p>An element of F_q is its code, an {@code int}. A polynomial, or an element of F_q[x]/(f), is
 * an array of codes with the constant first, and is never changed once it has been handed out. The
 * types are public only for the sake of the other checker packages, and are no stable interface.
 */
@NullMarked
package pcndb.checker.algebra;

import org.jspecify.annotations.NullMarked;
