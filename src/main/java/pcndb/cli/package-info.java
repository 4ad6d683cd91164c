/** The commands of {@code pcn}. The command line is the interface; these classes are not. */
@NullMarked
package pcndb.cli;

import org.jspecify.annotations.NullMarked;
