package pcndb.tables.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pcndb.tables.syntax.Excerpt;

/** Markup. A value put into it is escaped unless it is itself {@code Html}. */
record Html(String markup) {
  static final Html EMPTY = new Html("");

  private static final Pattern HOLE = Pattern.compile("\\{}");
  private static final Pattern NAMED_HOLE = Pattern.compile("\\{\\{(\\w+)}}");

  /** Fills each {} of a pattern, which must be a constant, with the next value. */
  static Html of(String pattern, Object... values) {
    var next = Arrays.asList(values).iterator();
    return new Html(HOLE.matcher(pattern).replaceAll(hole -> replacement(next.next())));
  }

  /** Fills each {{name}} of a resource. One pass, so a value cannot open a hole. */
  static Html template(String name, Map<String, Object> values) {
    return new Html(
        NAMED_HOLE
            .matcher(resource(name).markup())
            .replaceAll(hole -> replacement(Objects.requireNonNull(values.get(hole.group(1))))));
  }

  static Html resource(String name) {
    try (InputStream in = Html.class.getResourceAsStream(name)) {
      // A browser hashes a script with plain line feeds, whatever the checkout has.
      String text = new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
      return new Html(text.replace("\r\n", "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Html lines(List<Html> parts) {
    return new Html(parts.stream().map(Html::markup).collect(Collectors.joining("\n")));
  }

  /** A whole number with its thousands set off. */
  static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  private static String replacement(Object value) {
    return Matcher.quoteReplacement(
        value instanceof Html html ? html.markup() : escape(value.toString()));
  }

  private static String escape(String text) {
    return Excerpt.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
