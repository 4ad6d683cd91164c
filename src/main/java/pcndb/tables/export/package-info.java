/** Writes results as tables, as JSON certificates, and as scripts that verify them. */
@NullMarked
package pcndb.tables.export;

import org.jspecify.annotations.NullMarked;
