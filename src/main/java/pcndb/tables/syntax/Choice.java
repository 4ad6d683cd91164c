package pcndb.tables.syntax;

import java.util.Locale;

/** The value of an option that settles how a text is read. The first of each kind says nothing. */
public sealed interface Choice permits Notation, ListOrder, IntegerMeaning, Radix {
  int ordinal();

  /** The option as it is typed. */
  default String option() {
    String name =
        this instanceof Notation
            ? "--notation "
            : this instanceof ListOrder ? "--list-order " : "--integers ";
    return this instanceof Radix radix
        ? "--radix " + radix.base()
        : name + toString().toLowerCase(Locale.ROOT);
  }
}
