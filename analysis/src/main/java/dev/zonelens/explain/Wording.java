package dev.zonelens.explain;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.engine.Store;
import dev.zonelens.engine.Transfer;
import dev.zonelens.ir.Excerpt;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Requirement;
import dev.zonelens.ir.Site;
import dev.zonelens.ir.Variable;
import dev.zonelens.report.CheckKind;
import dev.zonelens.report.Note;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The messages, in the programmer's own names. */
final class Wording {
  /** Bounds beyond this only echo the limits of a type. */
  private static final long LARGE = 1 << 24;

  private static final Pattern STEPPED = Pattern.compile("[\\w.]+(\\+\\+|--)");

  /** An operator that binds more loosely than a comparison, before any bracket. */
  private static final Pattern LOOSE = Pattern.compile("^[^(\\[]*[&|^?=]");

  private final Transfer transfer;
  private final String source;

  Wording(Transfer transfer, String source) {
    this.transfer = transfer;
    this.source = source;
  }

  String proof(Site site, Map<Instruction.Require, List<Store>> reached) {
    List<Requirement> requirements = reached.keySet().iterator().next().requirements();
    if (site.kind() == CheckKind.PRECONDITION) {
      return site.text() + " meets the preconditions of what it calls";
    }
    Requirement first = requirements.get(0);
    String text = operand(first.valueText());
    StridedInterval value = range(reached, 0, Requirement::value);
    if (site.kind() == CheckKind.DIVISION) {
      return site.text() + " cannot divide by zero: " + whyNotZero(text, value);
    } else if (site.kind() == CheckKind.ARRAY_SIZE) {
      List<String> sizes = new ArrayList<>();
      for (int i = 0; i < requirements.size(); i++) {
        sizes.add(
            lowerBound(requirements.get(i).valueText(), range(reached, i, Requirement::value)));
      }
      return site.text() + " has a valid size: " + String.join(", ", sizes);
    }
    boolean isChain =
        first.kind() == Requirement.Kind.NOT_NEGATIVE
            && IntStream.range(1, requirements.size())
                .allMatch(
                    i ->
                        requirements
                            .get(i)
                            .valueText()
                            .equals(
                                i == 1 ? first.valueText() : requirements.get(i - 1).limitText()));
    if (!isChain) {
      return site.text()
          + " is in range: "
          + requirements.stream().map(Wording::need).collect(Collectors.joining(", "));
    }
    StringBuilder chain = new StringBuilder(lowerBound(text, value));
    for (int i = 1; i < requirements.size(); i++) {
      Requirement upper = requirements.get(i);
      StridedInterval limit = range(reached, i, Requirement::limit);
      boolean isStrict = upper.kind() == Requirement.Kind.BELOW;
      if (isStrict && !value.isConstant() && value.hi() < Math.min(limit.lo(), LARGE)) {
        chain.append(" ≤ ").append(value.hi());
      }
      chain.append(isStrict ? " < " : " ≤ ").append(upper.limitText());
    }
    return site.text() + " is in range: " + chain;
  }

  private static String lowerBound(String text, StridedInterval value) {
    if (isNumeral(text)) {
      return text;
    } else if (value.isConstant()) {
      return "0 ≤ " + text + " = " + value.lo();
    }
    return (value.lo() > LARGE ? 0 : Math.max(value.lo(), 0)) + " ≤ " + text;
  }

  private static String whyNotZero(String text, StridedInterval value) {
    if (value.isConstant()) {
      return isNumeral(text) ? "the divisor is " + text : text + " = " + value.lo();
    } else if (value.lo() > 0 || value.hi() < 0) {
      return value.lo() > 0 ? text + " ≥ " + value.lo() : text + " ≤ " + value.hi();
    } else if (value.contains(0)) {
      return text + " ≠ 0";
    }
    return value.modulus() == 2
        ? text + " is odd"
        : text + " ≡ " + value.residue() + " (mod " + value.modulus() + ")";
  }

  private static boolean isNumeral(String text) {
    return !text.isEmpty() && text.chars().allMatch(c -> c == '-' || Character.isDigit(c));
  }

  private StridedInterval range(
      Map<Instruction.Require, List<Store>> reached,
      int index,
      Function<Requirement, Operand> side) {
    StridedInterval range = StridedInterval.EMPTY;
    for (Map.Entry<Instruction.Require, List<Store>> copy : reached.entrySet()) {
      range =
          range.join(range(copy.getValue(), side.apply(copy.getKey().requirements().get(index))));
    }
    return range;
  }

  private StridedInterval range(List<Store> stores, Operand operand) {
    StridedInterval range = StridedInterval.EMPTY;
    for (Store store : stores) {
      range = range.join(transfer.bounds(store, operand));
    }
    return range;
  }

  String definite(Failure failure) {
    return fault(failure, failure.stores(), true) + '.';
  }

  String alwaysFails(Site site) {
    return quote(site.text()) + " is always out of range.";
  }

  String possible(Failure failure, Evidence evidence) {
    for (Evidence.Clue clue : evidence.clues()) {
      if (clue.kind() == Evidence.Kind.EMPTY
          && clue.subject() != null
          && clue.subject().origin() != Origin.COUNT) {
        return fault(failure, evidence.stores(), false) + ", when " + empty(clue.subject()) + '.';
      }
    }
    return fault(failure, evidence.stores(), false) + '.';
  }

  String overflow(Failure failure, Overflows.Culprit culprit) {
    String how =
        switch (failure.requirement().kind()) {
          case NOT_NEGATIVE -> " can be negative";
          case POSITIVE, BELOW, AT_MOST -> " can be out of range";
          case NOT_ZERO -> " can be 0";
        };
    return subject(failure) + how + " when " + quote(textOf(culprit)) + " overflows.";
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
    return noun + (isNumeral(text) ? text : quote(text));
  }

  /** Says how a requirement fails in states where it does. */
  private String fault(Failure failure, List<Store> stores, boolean isAlways) {
    Requirement requirement = failure.requirement();
    StridedInterval value = range(stores, requirement.value());
    boolean isLiteral = isNumeral(requirement.valueText());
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
    StridedInterval limit = range(stores, requirement.limit());
    Operand excess = requirement.value().plus(-1, requirement.limit());
    if (requirement.kind() == Requirement.Kind.AT_MOST) {
      boolean isNegative = isSmallConstant(limit) && limit.lo() < 0;
      return isNegative
          ? "Index " + limitText + (isAlways ? " is always " : " can be ") + limit.lo()
          : be + "greater than " + limitText;
    } else if (!isLiteral && excess != null && range(stores, excess).equals(StridedInterval.ZERO)) {
      String last =
          failure.check().site().kind() == CheckKind.ARRAY_INDEX ? "element" : "character";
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
      boolean isFixed = range(failure.stores(), requirement.limit()).isConstant();
      return be + what + ": " + limitText + (isFixed ? " is " : " can be ") + limit.lo();
    }
    return be + what + (isAlways ? ": it is not below " : ": nothing keeps it below ") + limitText;
  }

  private static boolean isSmallConstant(StridedInterval range) {
    return range.isConstant() && range.lo() > -LARGE && range.hi() < LARGE;
  }

  List<Note> notes(Evidence evidence) {
    return evidence.clues().stream()
        .map(clue -> new Note(clue.span(), note(clue)))
        .distinct()
        .toList();
  }

  List<Note> notes(Overflows.Culprit culprit) {
    return List.of(
        new Note(culprit.span(), quote(textOf(culprit)) + " can overflow and change sign"));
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
      case HALF_GUARD -> text + " tests the other side only";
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

  String safeUnless(Site site, Overflows.Culprit culprit) {
    return site.text() + " is safe unless " + textOf(culprit) + " overflows";
  }

  private String textOf(Overflows.Culprit culprit) {
    return culprit.sum() == null ? Excerpt.of(source, culprit.span()) : culprit.sum();
  }

  String missing(List<Failure> failures, @Nullable Variable root) {
    List<Requirement> unmet = failures.stream().map(Failure::requirement).toList();
    List<String> needs = unmet.stream().map(Wording::need).distinct().toList();
    boolean isRange =
        needs.size() == 2
            && unmet.get(0).kind() == Requirement.Kind.NOT_NEGATIVE
            && unmet.stream().map(Requirement::valueText).distinct().count() == 1;
    String message =
        failures.get(0).check().site().text()
            + " needs "
            + (isRange ? "0 ≤ " + needs.get(1) : String.join(" and ", needs));
    return root == null ? message : message + "; " + describe(root);
  }

  private static String need(Requirement requirement) {
    String relation =
        switch (requirement.kind()) {
          case NOT_NEGATIVE -> " ≥ ";
          case POSITIVE -> " > ";
          case BELOW -> " < ";
          case AT_MOST -> " ≤ ";
          case NOT_ZERO -> " ≠ ";
        };
    return operand(requirement.valueText()) + relation + operand(requirement.limitText());
  }

  /** An expression as it reads inside a comparison. */
  private static String operand(String text) {
    if (STEPPED.matcher(text).matches()) {
      return text.substring(0, text.length() - 2);
    }
    return LOOSE.matcher(text).find() ? '(' + text + ')' : text;
  }

  private String describe(Variable root) {
    String text = Excerpt.of(source, root.span());
    return text
        + switch (Roots.obstacleOf(root)) {
          case PARAMETER -> " is a parameter";
          case FIELD -> " is a field";
          case ELEMENT -> " comes from an array";
          case UNKNOWN -> " has a type that was not found";
          default -> " comes from a call";
        };
  }

  String unknownReceiver(Site site) {
    return site.text() + " is not proved: which class's method it calls is not known";
  }

  String unknownType(Failure failure) {
    return failure.check().site().text()
        + " is not proved: the divisor may be 0, and the type of an operand was not found";
  }

  private String quote(Span span) {
    return quote(Excerpt.of(source, span));
  }

  private static String quote(String text) {
    return '\'' + text + '\'';
  }
}
