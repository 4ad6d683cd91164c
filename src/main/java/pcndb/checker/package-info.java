/**
 * The independent checker: it re-verifies certificates from schema/certificate-format.md alone,
 * works out what they cover, and signs what it has verified. Start at {@link
 * pcndb.checker.Checker}.
 *
 * <p>This folder holds plain values, and the fronts and commands that call the folders below it.
 * Verdicts are decided in algebra, existence, read, verify and signing, which use only the values.
 */
@NullMarked
package pcndb.checker;

import org.jspecify.annotations.NullMarked;
