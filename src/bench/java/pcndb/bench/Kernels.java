package pcndb.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs JMH with short defaults, about four seconds a case. JMH's own options override them. */
public final class Kernels {
  private Kernels() {}

  /** Takes JMH's command line. */
  public static void main(String[] args) throws CommandLineOptionException, RunnerException {
    CommandLineOptions given = new CommandLineOptions(args);
    TimeValue iteration = TimeValue.milliseconds(400);
    OptionsBuilder options = new OptionsBuilder();
    options
        .parent(given)
        .forks(given.getForkCount().orElse(1))
        .warmupIterations(given.getWarmupIterations().orElse(4))
        .warmupTime(given.getWarmupTime().orElse(iteration))
        .measurementIterations(given.getMeasurementIterations().orElse(5))
        .measurementTime(given.getMeasurementTime().orElse(iteration))
        .timeUnit(given.getTimeUnit().orElse(TimeUnit.MICROSECONDS))
        .shouldFailOnError(true);
    (given.getBenchModes().isEmpty() ? List.of(Mode.AverageTime) : given.getBenchModes())
        .forEach(options::mode);
    new Runner(options.build()).run();
  }
}
