/**
 * The checker's arithmetic at the service of other people's claims: verdicts on rows of foreign
 * tables, and counts and element tests from the definitions. No signed result depends on this
 * package.
 *
 * <p>Polynomials and elements are lists of codes, the constant first. Arguments that make no sense
 * raise {@link pcndb.checker.CheckerException}.
 */
@NullMarked
package pcndb.checker.judge;

import org.jspecify.annotations.NullMarked;
