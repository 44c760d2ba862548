package dev.zonelens.explain.wording;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.engine.Store;
import dev.zonelens.engine.Transfer;
import dev.zonelens.explain.evidence.Failure;
import dev.zonelens.explain.evidence.Overflows;
import dev.zonelens.explain.evidence.Roots;
import dev.zonelens.ir.Excerpt;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Requirement;
import dev.zonelens.ir.Site;
import dev.zonelens.ir.Variable;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.report.CheckKind;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The messages of proofs and of unproven checks, in the programmer's own names. */
public final class Wording {
  /** Bounds beyond this only echo the limits of a type. */
  static final long LARGE = 1 << 24;

  private static final Pattern STEPPED = Pattern.compile("[\\w.]+(\\+\\+|--)");

  /** An operator that binds more loosely than a comparison, before any bracket. */
  private static final Pattern LOOSE = Pattern.compile("^[^(\\[]*[&|^?=]");

  private static final Pattern PATH = Pattern.compile("[\\p{javaJavaIdentifierPart}.\\[\\]]+");
  private static final Pattern AROUND_PATH =
      Pattern.compile("^this\\.|\\.(length|length\\(\\)|size\\(\\))$");

  private final Transfer transfer;
  private final String source;

  private final Span memberName;

  public Wording(Transfer transfer, Routine routine) {
    this.transfer = transfer;
    this.source = routine.text();
    this.memberName = routine.nameSpan();
  }

  public String proof(Site site, Map<Instruction.Require, List<Store>> reached) {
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

  static boolean isNumeral(String text) {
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

  public StridedInterval range(List<Store> stores, Operand operand) {
    StridedInterval range = StridedInterval.EMPTY;
    for (Store store : stores) {
      range = range.join(transfer.bounds(store, operand));
    }
    return range;
  }

  public String safeUnless(Site site, Overflows.Culprit culprit) {
    return site.text() + " is safe unless " + textOf(culprit) + " overflows";
  }

  String textOf(Overflows.Culprit culprit) {
    return culprit.sum() == null ? Excerpt.of(source, culprit.span()) : culprit.sum();
  }

  public String missing(List<Failure> failures, @Nullable Variable root) {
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
    // A field that an invariant or a contract brings in has the span of a member's name or a call.
    if (root.origin() == Origin.FIELD
        && (root.span().equals(memberName) || !PATH.matcher(text).matches())) {
      text = AROUND_PATH.matcher(root.name()).replaceAll("");
    }
    return text.isEmpty()
        ? "that rests on a field"
        : text
            + switch (Roots.obstacleOf(root)) {
              case PARAMETER -> " is a parameter";
              case FIELD -> " is a field";
              case ELEMENT -> " comes from an array";
              case UNKNOWN -> " has a type that was not found";
              default -> " comes from a call";
            };
  }

  public String unknownReceiver(Site site) {
    return site.text() + " is not proved: which class's method it calls is not known";
  }

  public String unknownType(Failure failure) {
    return failure.check().site().text()
        + " is not proved: the divisor may be 0, and the type of an operand was not found";
  }
}
