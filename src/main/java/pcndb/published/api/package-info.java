/** Looks up the published polynomials from Java. */
@NullMarked
package pcndb.published.api;

import org.jspecify.annotations.NullMarked;
