/** Reads a database or JSON certificates as untrusted input. Start at {@code Database}. */
@NullMarked
package pcndb.checker.read;

import org.jspecify.annotations.NullMarked;
