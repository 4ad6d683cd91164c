/** Cutting a selection into work units, and joining the databases that come back. */
@NullMarked
package pcndb.cluster;

import org.jspecify.annotations.NullMarked;
