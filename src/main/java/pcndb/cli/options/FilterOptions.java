package pcndb.cli.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pcndb.cli.options.NumberLists.Range;
import pcndb.producer.Selection;
import pcndb.support.InputException;
import pcndb.tables.results.Filter;
import picocli.CommandLine.Option;

/** The options that choose pairs by degree and by q. By default all are chosen. */
public class FilterOptions {
  @Option(
      names = {"--degrees", "--n", "-n"},
      paramLabel = "LIST",
      description =
          "Take these degrees n, as in 12 or 6,10..14. The default is every degree of the collection or file.")
  private @Nullable String degrees;

  @Option(
      names = {"--q", "-q"},
      paramLabel = "LIST",
      description = "Take these field sizes q, as in 343, 7^3 or 2,3,5..81.")
  private @Nullable String sizes;

  @Option(names = "--min-q", paramLabel = "A", description = "Take only pairs with q >= A.")
  private @Nullable String minQ;

  @Option(
      names = "--max-q",
      paramLabel = "B",
      description =
          "Take only pairs with q <= B. The default is every q of the collection or file; the standard collection has q < n^4.")
  private @Nullable String maxQ;

  public Filter filter() {
    List<Integer> chosen = degrees == null ? List.of() : Selection.parseDegrees(degrees);
    if (sizes == null) {
      return new Filter(
          chosen,
          minQ == null ? Filter.ALL.minQ() : Selection.parseBound("--min-q", minQ),
          maxQ == null ? Filter.ALL.maxQ() : Selection.parseBound("--max-q", maxQ));
    }
    if (minQ != null || maxQ != null) {
      throw new InputException("--q excludes --min-q and --max-q");
    }
    return new Filter(chosen, NumberLists.sizes(sizes).stream().map(FilterOptions::span).toList());
  }

  /** Whether the user gave a greatest q. */
  final boolean hasMaxQ() {
    return sizes != null || maxQ != null;
  }

  /** Whether any of these options was given. */
  public boolean given() {
    return degrees != null || sizes != null || minQ != null || maxQ != null;
  }

  private static Filter.Span span(Range range) {
    return new Filter.Span(
        Selection.parseBound("--q", range.first().toString()),
        Selection.parseBound("--q", range.last().toString()));
  }
}
