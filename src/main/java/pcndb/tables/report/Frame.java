package pcndb.tables.report;

import java.util.ArrayList;
import java.util.List;

/** What the two plots share: their size, and a logarithmic axis of q. */
final class Frame {
  static final int LEFT = 46;
  static final int RIGHT = 528;
  static final int TOP = 10;
  static final int BOTTOM = 270;

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private final int decades;

  Frame(int maxQ) {
    decades = decades(maxQ);
  }

  /** The exponent of the first power of ten that is at least {@code max}, and at least 10. */
  static int decades(int max) {
    return (int) Math.ceil(Math.log10(Math.max(max, 10)));
  }

  static String powerOfTen(int exponent) {
    if (exponent < 4) {
      return "1" + "0".repeat(exponent);
    }
    return "10" + (exponent == 10 ? "¹⁰" : SUPERSCRIPTS.substring(exponent, exponent + 1));
  }

  /** The middle of the cell of this size that holds a coordinate. */
  static int snap(double coordinate, int cell) {
    return ((int) (coordinate / cell)) * cell + (cell / 2);
  }

  double x(double q) {
    return LEFT + ((RIGHT - LEFT) * Math.log10(q) / decades);
  }

  /** A grid line with its label on the left. */
  static Html level(long y, String label) {
    return Html.of(
        "<path class=\"grid\" d=\"M{} {}H{}\"/><text class=\"end\" x=\"{}\" y=\"{}\">{}</text>",
        LEFT,
        y,
        RIGHT,
        LEFT - 6,
        y + 4,
        label);
  }

  Html draw(String title, List<Html> marks) {
    List<Html> parts = new ArrayList<>();
    for (int e = 0; e <= decades; e++) {
      long x = Math.round(x(Math.pow(10, e)));
      parts.add(
          Html.of(
              "<path class=\"grid\" d=\"M{} {}V{}\"/><text x=\"{}\" y=\"{}\">{}</text>",
              x,
              TOP,
              BOTTOM,
              x,
              BOTTOM + 17,
              powerOfTen(e)));
    }
    parts.add(Html.of("<text class=\"name\" x=\"{}\" y=\"{}\">q</text>", (LEFT + RIGHT) / 2, 303));
    parts.addAll(marks);
    return Html.of(
        "<svg class=\"plot\" viewBox=\"0 0 548 310\" role=\"img\" aria-label=\"{}\">\n{}\n</svg>",
        title,
        Html.lines(parts));
  }
}
