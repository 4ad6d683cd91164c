/**
 * The inner loops of {@code fields}, on bare arrays of codes. They know nothing of that package,
 * and are public only so that it and {@code normal} can reach them. Not a stable API.
 */
@NullMarked
package pcndb.fields.kernel;

import org.jspecify.annotations.NullMarked;
