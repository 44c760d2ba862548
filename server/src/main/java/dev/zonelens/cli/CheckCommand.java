package dev.zonelens.cli;

import dev.zonelens.DomainName;
import dev.zonelens.Options;
import dev.zonelens.files.DiskSourceTree;
import dev.zonelens.files.IoFailure;
import dev.zonelens.files.SourceWalk;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code zonelens check}: its options, and the run that they describe. */
@Command(
    name = "check",
    description = "Check Java files, and the folders that hold them.",
    customSynopsis = "zonelens check [OPTION]... PATH...",
    sortOptions = false,
    usageHelpWidth = 100,
    parameterListHeading = "%n",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:No finding.",
      "1:A possible or definite fault; with --strict, also an unproven check.",
      "2:Wrong usage, or a file that could not be read or parsed."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  zonelens check src --exclude '**/generated/**'",
      "  zonelens check src --format html > report.html",
      "  zonelens check src --write-baseline zonelens-baseline.json",
      "  zonelens check src --baseline zonelens-baseline.json --format sarif > zonelens.sarif",
      "  zonelens check Walk.java --invariants --domain zone"
    })
final class CheckCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A file, or a folder to search for .java files.")
  List<Path> roots = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "NAME",
      converter = Converters.ToFormat.class,
      description = "text (the default), json, sarif or html.")
  Format format = Format.TEXT;

  @Option(names = "--all", description = "List every check in the text report, proved ones too.")
  boolean all;

  @Option(
      names = "--invariants",
      description = "Add what holds before each statement to the text or JSON report.")
  boolean invariants;

  @Option(names = "--strict", description = "Count unproven checks as findings.")
  boolean strict;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Accept the findings in FILE, so that only new ones fail.")
  @Nullable Path baseline;

  @Option(
      names = "--write-baseline",
      paramLabel = "FILE",
      description = "Accept every finding, and record them in FILE.")
  @Nullable Path newBaseline;

  @Option(
      names = "--exclude",
      paramLabel = "GLOB",
      converter = Converters.ToExclusion.class,
      description = "Skip the files and folders that match. May be repeated.")
  List<Exclusion> exclusions = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Converters.ToCharset.class,
      description = "The sources' encoding, if it is not UTF-8, UTF-16 or windows-1252.")
  @Nullable Charset encoding;

  @Option(
      names = "--domain",
      paramLabel = "NAME",
      converter = Converters.ToDomain.class,
      description =
          "auto (the default, and the strongest), constant, interval, congruence,"
              + " interval-congruence, equality, zone, zone-congruence or product.")
  DomainName domain = DomainName.AUTO;

  @Option(names = "--ideal-integers", description = "Assume that no arithmetic overflows.")
  boolean idealIntegers;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.ToThreadCount.class,
      description = "How many files to analyse at once. The default is one for each core.")
  int threads = Runtime.getRuntime().availableProcessors();

  private final Streams streams;

  CheckCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws InterruptedException {
    try {
      return check();
    } catch (BaselineException e) {
      streams.complain(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      String reason = IoFailure.reason(e);
      // A reader such as `head` has seen enough, which needs no comment.
      if (!reason.equals("broken pipe")) {
        streams.complain("Cannot write the report: " + reason + ".");
      }
    }
    return ExitStatus.ERROR;
  }

  private int check() throws BaselineException, IOException, InterruptedException {
    Baseline accepted = openBaseline();
    List<Path> files =
        SourceWalk.javaFiles(
            roots, (root, path) -> exclusions.stream().anyMatch(e -> e.matches(root, path)));
    if (files.isEmpty()) {
      streams.complain("Found no Java file to check.");
    }
    Request request =
        new Request(roots, new Options(domain, idealIntegers), strict, all, invariants);
    FileChecker checker = new FileChecker(request, new DiskSourceTree(encoding), accepted);
    Tally total;
    try (Report report = format.open(request, streams)) {
      total = new CheckRun(checker, report, streams).check(files, threads);
    }
    accepted.finish(total.files() > 0 && total.incompleteFiles() == 0, streams::complain);
    return total.exitStatus();
  }

  private Baseline openBaseline() throws BaselineException {
    if (baseline != null && newBaseline != null) {
      throw new BaselineException("Give either --baseline or --write-baseline, not both.");
    }
    if (newBaseline != null) {
      return new NewBaseline(new BaselineFile(newBaseline));
    }
    return baseline != null ? new SavedBaseline(new BaselineFile(baseline)) : Baseline.NONE;
  }
}
