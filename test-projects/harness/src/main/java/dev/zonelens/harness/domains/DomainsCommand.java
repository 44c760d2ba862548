package dev.zonelens.harness.domains;

import dev.zonelens.harness.support.Table;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;

/** Runs {@link DomainBenchmark} and prints its ratios. */
@Command(
    name = "domains",
    description = "Time the tuned product domain against the generic functor (four minutes).")
public final class DomainsCommand implements Callable<Integer> {
  private record Case(String operation, String shape, int variables) {}

  @Override
  public Integer call() throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(DomainBenchmark.class.getName())
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    Map<Case, Double> generic = new LinkedHashMap<>();
    Map<Case, Double> tuned = new LinkedHashMap<>();
    for (RunResult result : new Runner(options).run()) {
      BenchmarkParams params = result.getParams();
      Case measured =
          new Case(
              result.getPrimaryResult().getLabel(),
              params.getParam("shape"),
              Integer.parseInt(params.getParam("variables")));
      Map<Case, Double> times = Boolean.parseBoolean(params.getParam("tuned")) ? tuned : generic;
      // The median is the least disturbed by whatever else the machine runs.
      times.put(measured, result.getPrimaryResult().getStatistics().getPercentile(50));
    }
    print(generic, tuned);
    return 0;
  }

  private static void print(Map<Case, Double> generic, Map<Case, Double> tuned) {
    Table table =
        new Table(
            "operation", "shape", "variables", "generic µs", "tuned µs", "speed-up", "exponent");
    generic.forEach(
        (measured, slow) -> {
          double fast = tuned.getOrDefault(measured, Double.NaN);
          Double quarter =
              tuned.get(new Case(measured.operation(), measured.shape(), measured.variables() / 4));
          Object exponent = quarter == null ? "-" : Math.log(fast / quarter) / Math.log(4);
          table.add(
              measured.operation(),
              measured.shape(),
              measured.variables(),
              slow,
              fast,
              slow / fast,
              exponent);
        });
    table.print();
  }
}
