package pcndb.audit;

/** Receives an audit's findings in the order of the input, on one thread. */
public interface AuditListener {
  /** The verdict on one row, or on a file that cannot be read. */
  void add(String file, Finding finding);

  /** How a file's rows are about to be read, and what that makes of the first. */
  void describe(String file, String reading, String firstRow);

  /** The reading of the row that is added next rests on a guess. */
  void countGuess();

  /** A line that gave no row, though it is no comment. */
  void skipLine(String file, long line, String reason);

  /** A file of a folder that holds no table. */
  void skip(String file);

  /** The file has no further rows. */
  void endFile(String file);
}
