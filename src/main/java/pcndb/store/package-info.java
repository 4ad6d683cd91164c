/**
 * The SQLite database. Start at {@link pcndb.store.Database}. Nothing here judges whether a
 * certificate is true: the checker does that, with a reader of its own.
 */
@NullMarked
package pcndb.store;

import org.jspecify.annotations.NullMarked;
