/** The commands that put other people's claims before the checker: audit and test. */
@NullMarked
package pcndb.cli.audit;

import org.jspecify.annotations.NullMarked;
