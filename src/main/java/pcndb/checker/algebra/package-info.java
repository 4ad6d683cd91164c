/**
 * The checker's own arithmetic, written from schema/certificate-format.md and sharing no code with
 * the producer.
 *
 * <p>An element of F_q is its code, an {@code int}. A polynomial, or an element of F_q[x]/(f), is
 * an array of codes with the constant first, and is never changed once it has been handed out. The
 * types are public only for the sake of the other checker packages, and are no stable interface.
 *
 * <p>Code that is there only for speed says how much longer a check takes without it. That is the
 * CPU time for the standard collection, unless the extended one is named. The shortcuts with small
 * figures stay because they are short, and matter together.
 */
@NullMarked
package pcndb.checker.algebra;

import org.jspecify.annotations.NullMarked;
