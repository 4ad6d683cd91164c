/** The search for the smallest PCN polynomial, and its certificate. */
@NullMarked
package pcndb.producer;

import org.jspecify.annotations.NullMarked;
