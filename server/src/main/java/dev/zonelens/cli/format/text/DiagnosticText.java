package dev.zonelens.cli.format.text;

import static dev.zonelens.cli.terminal.TerminalText.printable;
import static dev.zonelens.cli.terminal.TerminalText.width;

import dev.zonelens.cli.result.CheckedFile;
import dev.zonelens.cli.result.Request;
import dev.zonelens.cli.result.Step;
import dev.zonelens.report.Check;
import dev.zonelens.report.Example;
import dev.zonelens.report.Location;
import dev.zonelens.report.Problem;
import dev.zonelens.report.Suppression;
import dev.zonelens.report.Verdict;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;

/** One file's diagnostics as a compiler prints them: place, message, source line and caret. */
public final class DiagnosticText {
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String GREEN = "1;32";
  private static final String YELLOW = "1;33";
  private static final String CYAN = "1;36";

  /** How far an excerpt reaches on either side of the caret: generated lines can be endless. */
  private static final int REACH = 120;

  private final CheckedFile file;
  private final LineMap source;
  private final String name;
  private final boolean color;
  private final StringBuilder text = new StringBuilder();

  public DiagnosticText(CheckedFile file, boolean color) {
    this.file = file;
    this.source = file.report().source();
    this.name = printable(file.name());
    this.color = color;
  }

  void add(Check check, Request request) {
    String code = " [" + file.label(check) + "]";
    Label label = label(check);
    heading(place(check.span()), label, check.message() + code);
    excerpt(check.span(), label);
    for (Step step : Step.of(file, check)) {
      Location place = step.place();
      text.append("  ");
      heading(
          printable(request.nameOf(place, file)) + ":" + place.line() + ":" + place.column(),
          new Label("note", CYAN),
          step.message());
    }
    String requires = check.requires();
    if (requires != null && check.verdict() == Verdict.UNPROVEN) {
      text.append("  Safe if, on entry: ").append(printable(requires)).append('\n');
    }
    Example example = check.example();
    if (example != null) {
      text.append("  ").append(styled(printable(example.sentence()), BOLD)).append('\n');
    }
    text.append('\n');
  }

  public void add(Problem problem) {
    Label label = file.isFatal(problem) ? new Label("error", RED) : new Label("note", CYAN);
    String message = problem.message() + " [" + problem.cause().id() + "]";
    heading(file.hasText() ? place(problem.span()) : name, label, message);
    if (problem.cause() == Problem.Cause.SYNTAX) {
      excerpt(problem.span(), label);
    }
  }

  /** Tells of a suppression that seems to misspell a code. */
  public void addDoubt(Suppression suppression) {
    String doubt = suppression.doubt();
    if (doubt != null) {
      heading(place(suppression.span()), new Label("note", CYAN), doubt);
    }
  }

  void addFacts(Span span, String label, String facts) {
    heading(place(span), new Label(label, CYAN), facts);
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private record Label(String word, String style) {}

  private static Label label(Check check) {
    return switch (check.verdict()) {
      case DEFINITE -> new Label("error", RED);
      case POSSIBLE -> new Label("warning", YELLOW);
      case UNPROVEN -> new Label(check.verdict().id(), CYAN);
      case SAFE, UNREACHABLE -> new Label(check.verdict().id(), GREEN);
    };
  }

  private String place(Span span) {
    return name + ":" + source.line(span.start()) + ":" + source.column(span.start());
  }

  private void heading(String place, Label label, String message) {
    text.append(styled(place + ":", BOLD)).append(' ');
    text.append(styled(label.word() + ":", label.style())).append(' ');
    text.append(printable(message)).append('\n');
  }

  private void excerpt(Span span, Label label) {
    int number = source.line(span.start());
    Span line = source.lineSpan(number);
    int caret = Math.min(span.start(), line.end());
    int from = Math.max(line.start(), caret - REACH);
    int to = Math.min(line.end(), caret + REACH);
    String before = (from > line.start() ? "..." : "") + shown(from, caret);
    String marked = shown(caret, Math.min(span.end(), to));
    String rest = shown(caret, to) + (to < line.end() ? "..." : "");
    String digits = Integer.toString(number);
    String gutter = " ".repeat(Math.max(1, 5 - digits.length())) + digits;
    String underline = "^" + "~".repeat(Math.max(0, width(marked) - 1));
    text.append(gutter).append(" | ").append(before).append(rest).append('\n');
    text.append(" ".repeat(gutter.length())).append(" | ").append(" ".repeat(width(before)));
    text.append(styled(underline, label.style())).append('\n');
  }

  private String shown(int from, int to) {
    return printable(source.text().substring(from, to));
  }

  private String styled(String words, String style) {
    return color ? "\033[" + style + "m" + words + "\033[0m" : words;
  }
}
