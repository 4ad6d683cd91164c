package pcndb.tables.syntax;

import java.util.List;
import java.util.stream.Stream;

/** What is known beforehand about how polynomials are written. A text's own marks come first. */
public record Conventions(
    Notation notation, ListOrder order, IntegerMeaning integers, Radix radix) {
  public static final Conventions UNSTATED =
      new Conventions(Notation.AUTO, ListOrder.UNSTATED, IntegerMeaning.UNSTATED, Radix.UNSTATED);

  /** These conventions, with what they leave open taken from the others. */
  public Conventions or(Conventions others) {
    return new Conventions(
        notation == Notation.AUTO ? others.notation : notation,
        order == ListOrder.UNSTATED ? others.order : order,
        integers == IntegerMeaning.UNSTATED ? others.integers : integers,
        radix == Radix.UNSTATED ? others.radix : radix);
  }

  /** The same, with one of the four replaced. */
  public Conventions with(Choice choice) {
    return new Conventions(
        choice instanceof Notation chosen ? chosen : notation,
        choice instanceof ListOrder chosen ? chosen : order,
        choice instanceof IntegerMeaning chosen ? chosen : integers,
        choice instanceof Radix chosen ? chosen : radix);
  }

  List<Choice> choices() {
    return Stream.<Choice>of(notation, order, integers, radix)
        .filter(c -> c.ordinal() > 0)
        .toList();
  }

  /** The options that state these conventions. */
  @Override
  public String toString() {
    return String.join(" ", choices().stream().map(Choice::option).toList());
  }
}
