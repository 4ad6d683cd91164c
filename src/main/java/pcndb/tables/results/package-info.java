/** Streams stored or published results, with their text held to a harmless grammar. */
@NullMarked
package pcndb.tables.results;

import org.jspecify.annotations.NullMarked;
