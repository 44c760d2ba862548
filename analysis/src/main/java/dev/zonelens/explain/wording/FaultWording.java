package dev.zonelens.explain.wording;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.engine.Store;
import dev.zonelens.example.story.Phrases;
import dev.zonelens.explain.evidence.Evidence;
import dev.zonelens.explain.evidence.Failure;
import dev.zonelens.explain.evidence.Overflows;
import dev.zonelens.ir.Excerpt;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Requirement;
import dev.zonelens.ir.Site;
import dev.zonelens.ir.Variable;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.report.Breach;
import dev.zonelens.report.CheckKind;
import dev.zonelens.report.Note;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The messages and notes of faults, in the programmer's own names. */
public final class FaultWording {
  private final Wording wording;
  private final Routine routine;

  public FaultWording(Wording wording, Routine routine) {
    this.wording = wording;
    this.routine = routine;
  }

  public String definite(Failure failure) {
    return fault(failure, failure.stores(), true) + '.';
  }

  public String alwaysFails(Site site) {
    return quote(site.text()) + " is always out of range.";
  }

  public String possible(Failure failure, Evidence evidence) {
    String fault = fault(failure, evidence.stores(), false);
    return fault
        + evidence.clues().stream()
            .flatMap(clue -> Stream.ofNullable(circumstance(clue)))
            .findFirst()
            .map(", when "::concat)
            .orElse("")
        + '.';
  }

  /** What must be so for a clue's value to come about. */
  private @Nullable String circumstance(Evidence.Clue clue) {
    Variable subject = clue.subject();
    Long value = clue.value();
    if (clue.kind() == Evidence.Kind.EMPTY && subject != null) {
      return subject.origin() == Origin.COUNT ? null : empty(subject);
    } else if (clue.kind() != Evidence.Kind.RESULT || value == null) {
      return null;
    }
    List<String> found = new ArrayList<>(1);
    routine
        .body()
        .walk(
            node -> {
              if (node instanceof Expr.Call call && call.span().equals(clue.span())) {
                Stream.ofNullable(Phrases.whenItGives(call, value, routine.text()))
                    .forEach(found::add);
              }
            });
    return found.isEmpty() ? null : found.get(0);
  }

  /** Which way a requirement fails in states where it does. */
  public Breach breach(Failure failure, List<Store> stores) {
    Requirement requirement = failure.requirement();
    return switch (requirement.kind()) {
      case NOT_ZERO -> Breach.ZERO;
      case NOT_NEGATIVE -> Breach.TOO_LOW;
      case POSITIVE ->
          failure.check().site().kind() == CheckKind.LIST_INDEX ? Breach.TOO_HIGH : Breach.TOO_LOW;
      case BELOW -> Breach.TOO_HIGH;
      case AT_MOST -> endsBelowZero(requirement, stores) ? Breach.TOO_LOW : Breach.TOO_HIGH;
    };
  }

  /** Whether a range is reversed because its end is negative, which is then the culprit. */
  private boolean endsBelowZero(Requirement requirement, List<Store> stores) {
    return wording.range(stores, requirement.limit()).hi() < 0
        || requirement.value().equals(Operand.ZERO);
  }

  public String overflow(Failure failure, Overflows.Culprit culprit) {
    String how =
        switch (failure.requirement().kind()) {
          case NOT_NEGATIVE -> " can be negative";
          case POSITIVE, BELOW, AT_MOST -> " can be out of range";
          case NOT_ZERO -> " can be 0";
        };
    return subject(failure) + how + " when " + quote(wording.textOf(culprit)) + " overflows.";
  }

  private static String subject(Failure failure) {
    String text = failure.requirement().valueText();
    String noun =
        switch (failure.check().site().kind()) {
          case ARRAY_INDEX, STRING_INDEX, LIST_INDEX, RANGE -> "Index ";
          case ARGUMENT, PRECONDITION -> "Argument ";
          case DIVISION -> "Divisor ";
          case ARRAY_SIZE -> "Array size ";
        };
    return noun + (Wording.isNumeral(text) ? text : quote(text));
  }

  /** Says how a requirement fails in states where it does. */
  private String fault(Failure failure, List<Store> stores, boolean isAlways) {
    Requirement requirement = failure.requirement();
    StridedInterval value = wording.range(stores, requirement.value());
    boolean isLiteral = Wording.isNumeral(requirement.valueText());
    String be = subject(failure) + (isAlways ? (isLiteral ? " is " : " is always ") : " can be ");
    if (requirement.kind() == Requirement.Kind.POSITIVE) {
      return quote(requirement.valueText())
          + (isAlways ? " is always " : " can be ")
          + (value.lo() == 0 ? "0" : "0 or less");
    } else if (requirement.kind() == Requirement.Kind.NOT_ZERO) {
      return isLiteral ? "The divisor is 0" : be + "0";
    } else if (requirement.kind() == Requirement.Kind.NOT_NEGATIVE) {
      return be + (isSmallConstant(value) && !isLiteral ? Long.toString(value.lo()) : "negative");
    }
    String limitText = quote(requirement.limitText());
    StridedInterval limit = wording.range(stores, requirement.limit());
    Operand excess = requirement.value().plus(-1, requirement.limit());
    if (requirement.kind() == Requirement.Kind.AT_MOST) {
      return endsBelowZero(requirement, stores)
          ? "Index "
              + limitText
              + (isAlways ? " is always " : " can be ")
              + (isSmallConstant(limit) ? Long.toString(limit.lo()) : "negative")
          : be + "greater than " + limitText;
    } else if (!isLiteral
        && excess != null
        && wording.range(stores, excess).equals(StridedInterval.ZERO)) {
      String last =
          requirement.limitText().endsWith(".length()")
                  || failure.check().site().kind() == CheckKind.STRING_INDEX
              ? "character"
              : "element";
      if (requirement.valueText().equals(requirement.limitText())) {
        return subject(failure) + " is one past the last " + last;
      }
      return subject(failure)
          + (isAlways ? " always equals " : " can equal ")
          + limitText
          + ", one past the last "
          + last;
    }
    String what =
        isSmallConstant(value) && !isLiteral ? value.lo() + ", past the end" : "past the end";
    if (isSmallConstant(limit)) {
      boolean isFixed = wording.range(failure.stores(), requirement.limit()).isConstant();
      return be + what + ": " + limitText + (isFixed ? " is " : " can be ") + limit.lo();
    }
    return be + what + (isAlways ? ": it is not below " : ": nothing keeps it below ") + limitText;
  }

  private static boolean isSmallConstant(StridedInterval range) {
    return range.isConstant() && range.lo() > -Wording.LARGE && range.hi() < Wording.LARGE;
  }

  public List<Note> notes(Evidence evidence) {
    // A place is named once, though a path may pass it in two rounds of a loop.
    Set<Span> named = new HashSet<>();
    return evidence.clues().stream()
        .filter(clue -> clue.span().length() > 0 && named.add(clue.span()))
        .map(clue -> new Note(clue.span(), note(clue)))
        .toList();
  }

  public List<Note> notes(Overflows.Culprit culprit) {
    return List.of(
        new Note(culprit.span(), quote(wording.textOf(culprit)) + " can overflow and change sign"));
  }

  private String note(Evidence.Clue clue) {
    String text = quote(clue.span());
    Variable subject = clue.subject();
    return switch (clue.kind()) {
      case GUARD -> text + (clue.outcome() ? " lets it through" : " does not stop it");
      case CASE -> "the case " + text + " lets it through";
      case BRANCH -> text + (clue.outcome() ? " is true here" : " is false here");
      case VALUE -> text + " leads to that value";
      case RESULT -> text + " can give " + result(clue);
      case INPUT -> subject == null ? text : text + " can be " + anyValue(subject.type());
      case EMPTY -> "nothing rules out that " + (subject == null ? text : empty(subject));

      case STALE_GUARD -> text + " tests an earlier value";
      case CHANGE -> text + " changes it after the test";
    };
  }

  private static String result(Evidence.Clue clue) {
    if (clue.value() == null || clue.subject() == null) {
      return "such a value";
    }
    return (clue.subject().type() == IntType.LENGTH ? "a length of " : "") + clue.value();
  }

  private static String anyValue(IntType type) {
    String name = "any " + type.name().toLowerCase(Locale.ROOT);
    return type.bits() < Integer.SIZE ? name + ", from " + type.min() + " to " + type.max() : name;
  }

  private String empty(Variable length) {
    return quote(length.span()) + (length.origin() == Origin.COUNT ? " is 0" : " is empty");
  }

  private String quote(Span span) {
    return quote(Excerpt.of(routine.text(), span));
  }

  private static String quote(String text) {
    return '\'' + text + '\'';
  }
}
