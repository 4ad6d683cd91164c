package pcndb.checker;

/**
 * The verified certificates of one degree.
 *
 * @param n the degree
 * @param count how many there are
 * @param minQ the least q among them
 * @param maxQ the greatest q among them
 * @param complete whether they include every prime power q &lt; n^4
 * @param resultsDigest SHA-256 of the results, in hexadecimal, the same for every correct producer
 * @param evidenceDigest SHA-256 of the results and all their evidence
 */
public record DegreeSummary(
    int n,
    long count,
    long minQ,
    long maxQ,
    boolean complete,
    String resultsDigest,
    String evidenceDigest) {}
