/** Options, prompts, progress, and the wording of what was found. It decides nothing. */
@NullMarked
package pcndb.checker.console;

import org.jspecify.annotations.NullMarked;
