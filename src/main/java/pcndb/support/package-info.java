/** Failures, budgets and progress, shared by everything but the checker. */
@NullMarked
package pcndb.support;

import org.jspecify.annotations.NullMarked;
