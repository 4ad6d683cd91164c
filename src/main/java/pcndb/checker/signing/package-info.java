/**
 * Manifests, keys and signatures. {@code Verification} decides whether a file is as it was signed.
 */
@NullMarked
package pcndb.checker.signing;

import org.jspecify.annotations.NullMarked;
