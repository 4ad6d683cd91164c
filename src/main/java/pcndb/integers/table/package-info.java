/** The factor table: costly primes of cyclotomic values, kept as hints. */
@NullMarked
package pcndb.integers.table;

import org.jspecify.annotations.NullMarked;
