package dev.zonelens.contract.library;

import dev.zonelens.contract.Clause;
import dev.zonelens.contract.Contract;
import dev.zonelens.contract.Effects;
import dev.zonelens.contract.Sum;
import dev.zonelens.contract.Term;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Operator;
import dev.zonelens.report.CheckKind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of models. Under a line of classes, each entry has method names, parameters, then
 * traits or an operator, perhaps a check's code with the clauses that it {@code requires}, and
 * after a colon the clauses that hold on a normal return.
 *
 * <p>In a clause {@code r} is the result, {@code this} the receiver, {@code this'} the receiver
 * afterwards, and {@code a}, {@code b}, … the arguments; each stands for its value, length or size.
 * {@code a?} is 1 if the argument is null. A final {@code !} marks a limit that ordinary input
 * reaches.
 */
final class ModelReader {
  private ModelReader() {}

  static List<Model> read(String table) {
    List<Model> models = new ArrayList<>();
    List<String> owners = List.of();
    for (String line : table.replace("\n    ", " ").lines().toList()) {
      if (line.startsWith(" ")) {
        Entry entry = new Entry(line.strip());
        owners.forEach(owner -> entry.names.forEach(name -> models.add(entry.of(owner, name))));
      } else {
        owners = split(line, ' ');
      }
    }
    return models;
  }

  private static final class Entry {
    final List<String> names;
    final List<String> parameters;
    final Set<Model.Trait> traits = EnumSet.noneOf(Model.Trait.class);
    final List<Clause> requires;
    final Contract contract;
    @Nullable Operator operator;
    @Nullable CheckKind kind;

    Entry(String line) {
      String head = before(line, ":");
      names = split(before(head, "("), ' ');
      parameters = split(before(after(head, "("), ")"), ',');
      requires = clauses(after(head, "requires "));
      List<String> words = split(before(after(head, ")"), "requires "), ' ');
      if (!requires.isEmpty()) {
        kind = CheckKind.valueOf(constant(words.remove(words.size() - 1)));
      }
      for (String word : words) {
        if (Character.isUpperCase(word.charAt(0))) {
          operator = Operator.valueOf(word);
        } else {
          traits.add(Model.Trait.valueOf(constant(word)));
        }
      }
      String body = after(line, ":").strip();
      boolean returns = !body.equals("never");
      contract =
          new Contract(
              returns ? clauses(before(body, "if ")) : List.of(),
              returns ? cases(after(body, "if ")) : List.of(),
              Effects.NONE,
              Effects.NONE,
              null,
              traits.contains(Model.Trait.FRESH) ? Set.of(Contract.Trait.FRESH) : Set.of());
    }

    Model of(String owner, String name) {
      return new Model(
          owner,
          name.equals("new") ? MemberId.CONSTRUCTOR : name,
          parameters,
          traits,
          operator,
          kind,
          requires,
          contract);
    }
  }

  private static String constant(String word) {
    return word.toUpperCase(Locale.ROOT).replace('-', '_');
  }

  private static List<List<Clause>> cases(String choice) {
    if (choice.isEmpty()) {
      return Contract.RETURNS;
    }
    Clause guard = clause(before(choice, "then ").strip());
    String branches = after(choice, "then ");
    List<Clause> then = clauses(before(branches, "else "));
    List<Clause> otherwise = clauses(after(branches, "else "));
    then.add(0, guard);
    otherwise.add(0, guard.negate());
    return List.of(then, otherwise);
  }

  private static List<Clause> clauses(String text) {
    List<Clause> clauses = new ArrayList<>();
    for (String part : split(text, ',')) {
      clauses.add(clause(part));
    }
    return clauses;
  }

  private static Clause clause(String text) {
    boolean isReached = text.endsWith("!");
    List<String> words = split(isReached ? text.substring(0, text.length() - 1) : text, ' ');
    int at = 0;
    while ("<=>!".indexOf(words.get(at).charAt(0)) < 0) {
      at++;
    }
    Sum one = sum(words.subList(0, at));
    Sum other = sum(words.subList(at + 1, words.size()));
    return switch (words.get(at)) {
      case "<" -> new Clause(one, Condition.Relation.LESS, other, 0, isReached);
      case "<=" -> new Clause(one, Condition.Relation.AT_MOST, other, 0, isReached);
      case ">" -> new Clause(other, Condition.Relation.LESS, one, 0, isReached);
      case ">=" -> new Clause(other, Condition.Relation.AT_MOST, one, 0, isReached);
      case "=" -> new Clause(one, Condition.Relation.EQUAL, other, 0, isReached);
      case "!=" -> new Clause(one, Condition.Relation.UNEQUAL, other, 0, isReached);
      default -> throw new IllegalArgumentException("Not a comparison: " + text);
    };
  }

  private static Sum sum(List<String> words) {
    Map<Term, Long> terms = new LinkedHashMap<>();
    long constant = 0;
    long sign = 1;
    for (String word : words) {
      if (word.equals("+") || word.equals("-")) {
        sign = word.equals("+") ? 1 : -1;
      } else if (Character.isLetter(word.charAt(0))) {
        terms.merge(term(word), sign, Long::sum);
      } else {
        constant += sign * Long.parseLong(word);
      }
    }
    return new Sum(terms, constant);
  }

  private static Term term(String word) {
    return switch (word) {
      case "r" -> Term.RESULT;
      case "this" -> Term.RECEIVER;
      case "this'" -> Term.RECEIVER.at(false);
      case "from" -> Model.SEARCH_START;
      case "count" -> Model.COUNT;
      default ->
          Term.argument(word.charAt(0) - 'a')
              .with(word.endsWith("?") ? Term.Aspect.IS_NULL : Term.Aspect.MEASURE);
    };
  }

  private static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    for (String part : text.split(String.valueOf(separator), -1)) {
      if (!part.isBlank()) {
        parts.add(part.strip());
      }
    }
    return parts;
  }

  private static String before(String text, String marker) {
    int at = text.indexOf(marker);
    return at < 0 ? text : text.substring(0, at);
  }

  private static String after(String text, String marker) {
    int at = text.indexOf(marker);
    return at < 0 ? "" : text.substring(at + marker.length());
  }
}
