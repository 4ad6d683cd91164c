/** Writes the report: one self-contained HTML page. */
@NullMarked
package pcndb.tables.report;

import org.jspecify.annotations.NullMarked;
