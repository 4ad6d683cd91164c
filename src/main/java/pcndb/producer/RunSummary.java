package pcndb.producer;

/**
 * How a run of the {@link Producer} ended.
 *
 * @param certified the pairs whose certificates reached the sink
 * @param skipped the pairs that were already done
 * @param undecided the pairs on which a budget ran out
 * @param interrupted whether an interrupt ended the run early; the thread is then still interrupted
 */
public record RunSummary(long certified, long skipped, long undecided, boolean interrupted) {}
