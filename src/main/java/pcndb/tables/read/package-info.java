/** Reads tables of claims from files: decoding, recognising the format, and cutting out rows. */
@NullMarked
package pcndb.tables.read;

import org.jspecify.annotations.NullMarked;
