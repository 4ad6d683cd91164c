/**
 * Normal bases: q-orders, cyclotomic modules, constructions and exact counts.
 *
 * <ul>
 *   <li>{@link pcndb.normal.GaloisField} is F_{q^n} with its q-orders and normality tests, and
 *       {@link pcndb.normal.MultiplicativeGroup} gives orders and primitive elements.
 *   <li>{@link pcndb.normal.RandomConstructions} and {@link pcndb.normal.LinearConstructions} build
 *       elements with a promised property.
 *   <li>{@link pcndb.normal.NormalCounts} holds N and CN, {@link pcndb.normal.PrimitiveCounts} PN
 *       and PCN, and {@link pcndb.normal.Shares} the classical bounds.
 * </ul>
 *
 * <p>Bad arguments and failed hypotheses throw {@link pcndb.support.InputException}. Work that runs
 * out of time or is out of reach throws {@link pcndb.support.UndecidedException}.
 */
@NullMarked
package pcndb.normal;

import org.jspecify.annotations.NullMarked;
