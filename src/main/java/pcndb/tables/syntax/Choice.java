package pcndb.tables.syntax;

import java.util.Locale;

/** The value of an option that settles how a text is read. The first of each kind says nothing. */
public sealed interface Choice permits Notation, ListOrder, IntegerMeaning, Radix {
  int ordinal();

  /** The option as it is typed. */
  default String option() {
    String kind = this instanceof ListOrder ? "--list-order " : "--integers ";
    String typed = (this instanceof Notation ? "--notation " : kind) + this;
    return this instanceof Radix r ? "--radix " + r.base() : typed.toLowerCase(Locale.ROOT);
  }
}
