package pcndb.audit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pcndb.audit.RowVerdict.Status;
import pcndb.checker.CheckOptions;
import pcndb.checker.Selection;
import pcndb.support.InputException;
import pcndb.support.Progress;
import pcndb.tables.read.Claim;
import pcndb.tables.read.ClaimParser;
import pcndb.tables.read.Description;
import pcndb.tables.read.Entry;
import pcndb.tables.read.Header;
import pcndb.tables.read.Survey;
import pcndb.tables.read.TableFile;
import pcndb.tables.read.TableReader;
import pcndb.tables.syntax.Excerpt;

/** Audits files and folders of tables. */
public final class Auditor {
  private final TableReader reader;
  private final Description description;
  private final AuditOptions options;
  private final int threads;
  private final Progress progress;
  private final AuditListener report;
  private final Set<Header> described = new HashSet<>();

  /** Makes an auditor that sends its findings to the report, in the order of the input. */
  public Auditor(
      Description description,
      AuditOptions options,
      int threads,
      Progress progress,
      AuditListener report) {
    this.reader =
        new TableReader(description, headings -> CountRows.forHeader(headings).isPresent());
    this.description = description;
    this.options = options;
    this.threads = threads;
    this.progress = progress;
    this.report = report;
  }

  /**
   * Judges every row. A path of "-" is standard input.
   *
   * @throws InputException before any work, if a path does not exist or no file holds a row
   */
  public void audit(List<Path> paths) {
    for (Path path : paths) {
      if (Files.notExists(path) && !path.toString().equals("-")) {
        throw new InputException(path + ": no such file or folder");
      }
    }
    List<TableFile> files = TableFile.under(paths);
    // To count the rows first would spend a pattern's budget twice.
    boolean totalKnown =
        files.stream().noneMatch(Auditor::isStream) && description.pattern().isEmpty();
    if (totalKnown) {
      progress.begin("auditing", countRows(files, paths.get(0)));
    }
    try (Pipeline pipeline = new Pipeline(options, threads, progress, totalKnown)) {
      files.forEach(file -> feed(file, pipeline));
      pipeline.drain();
    }
  }

  private static boolean isStream(TableFile file) {
    Path path = file.path();
    return file.isStandardInput()
        || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
  }

  private long countRows(List<TableFile> files, Path first) {
    Census census = new Census();
    files.forEach(file -> reader.read(file.path(), entry -> census.add(file, entry)));
    if (census.rows == 0) {
      throw new InputException(
          Objects.requireNonNullElse(census.firstFault, first + ": found no row to audit"));
    }
    return census.rows;
  }

  private void feed(TableFile file, Pipeline pipeline) {
    BiConsumer<Entry, ClaimParser> sink =
        (entry, parser) -> {
          try {
            accept(file, entry, parser, pipeline);
          } catch (InputException e) {
            // Such as a broken factor table. The reader must not take it for a fault of this file.
            throw new CompletionException(e);
          }
        };
    Survey survey = new Survey(new ClaimParser(file.name(), description), sink);
    if (file.isStandardInput()) {
      reader.read(System.in, survey);
    } else {
      reader.read(file.path(), survey);
    }
    survey.finish();
    described.clear();
    pipeline.afterwards(() -> report.endFile(file.path().toString()));
  }

  private void accept(TableFile file, Entry entry, ClaimParser parser, Pipeline pipeline) {
    String name = file.path().toString();
    Consumer<Finding> deliver = finding -> report.add(name, finding);
    if (entry instanceof Entry.Row row) {
      if (!described.contains(row.header())) {
        describe(name, row, parser);
      }
      pipeline.add(
          () -> Job.of(row, parser),
          row.text().length(),
          (job, finding) -> {
            if (job instanceof Job.Polynomial read && read.claim().guessed()) {
              report.countGuess();
            }
            deliver.accept(finding);
          });
    } else if (entry instanceof Entry.Skipped line) {
      pipeline.afterwards(() -> report.skipLine(name, line.line(), line.reason()));
    } else if (entry instanceof Entry.Certificates certificates) {
      pipeline.drain();
      report.describe(name, "certificates, as 'pcn check' does", "");
      CheckOptions all = new CheckOptions(Selection.ALL, threads, options.budget());
      CertificateFiles.check(certificates.json(), all).forEach(deliver);
      progress.advance(1);
    } else if (entry instanceof Entry.NoTable && !file.required()) {
      pipeline.afterwards(() -> report.skip(name));
    } else {
      Finding finding = findingOf(entry);
      if (finding.line() == 0) {
        pipeline.afterwards(() -> deliver.accept(finding));
      } else {
        pipeline.add(() -> new Job.Settled(finding), 0, (job, settled) -> deliver.accept(settled));
      }
    }
  }

  /** Says how a file's rows under this header are read, unless this one cannot be. */
  private void describe(String file, Entry.Row row, ClaimParser parser) {
    Job job = Job.of(row, parser);
    if (job instanceof Job.Settled) {
      return;
    }
    described.add(row.header());
    if (job instanceof Job.Polynomial read) {
      String stated = row.header().conventions(description.conventions()).toString();
      String guessed = parser.guessed().toString();
      String how =
          (stated.isEmpty() ? "" : ", with " + stated)
              + (guessed.isEmpty() ? "" : ", guessing " + guessed);
      Claim claim = read.claim();
      String element = claim.elementText().map(w -> Excerpt.ends(w) + " modulo ").orElse("");
      String first =
          "line %s is %s%s, for q = %s"
              .formatted(
                  row.line(), element, Excerpt.ends(claim.polynomialText()), claim.field().q());
      report.describe(file, row.header() + (how.isEmpty() ? ", written out" : how), first);
    } else {
      report.describe(file, "counts under " + String.join(", ", row.header().headings()), "");
    }
  }

  private static Finding findingOf(Entry fault) {
    if (fault instanceof Entry.OutOfTime late) {
      String reason =
          "the time budget ran out while --pattern searched this line, so the file is read no"
              + " further: avoid a repetition within a repetition, such as (\\d+)+";
      return Finding.of(late.line(), Status.UNDECIDED, reason);
    }
    return fault instanceof Entry.Unreadable row
        ? Finding.of(row.line(), Status.UNREADABLE, row.reason())
        : Finding.of(0, Status.UNREADABLE, ((Entry.NoTable) fault).reason());
  }

  /** A quick first reading, for the progress display's total. */
  private static final class Census {
    long rows;
    @Nullable String firstFault;

    void add(TableFile file, Entry entry) {
      if (!entry.refusesFile()) {
        rows += entry instanceof Entry.Skipped ? 0 : 1;
      } else if (firstFault == null && file.required()) {
        firstFault = file.path() + ": " + findingOf(entry).verdict().reasons().get(0);
      }
    }
  }
}
