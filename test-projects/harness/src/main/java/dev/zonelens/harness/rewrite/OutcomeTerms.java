package dev.zonelens.harness.rewrite;

import com.sun.source.tree.MethodTree;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes the statements that give the terms of a method's outcomes their values. */
final class OutcomeTerms {
  private static final Pattern OLD = Pattern.compile("\\\\old\\((.*)\\)");
  private static final Pattern VARIABLE = Pattern.compile("(?<![\\w$.\\\\])[\\w$]++(?!\\()");

  private final Set<String> parameters;
  private final Set<String> copied = new LinkedHashSet<>();
  private final List<String> atEntry = new ArrayList<>();
  private final List<String> atExit = new ArrayList<>();

  OutcomeTerms(MethodTree method, List<String> wanted, boolean isCompactConstructor, Terms terms) {
    parameters =
        method.getParameters().stream()
            .map(p -> p.getName().toString())
            .collect(Collectors.toSet());
    for (String term : wanted) {
      Matcher old = OLD.matcher(term);
      if (old.matches()) {
        atExit.add("$call.old(" + atEntry.size() + ")");
        atEntry.add(terms.value(old.group(1)));
      } else {
        String java = asPassed(term).replace("\\result", "$result");
        // A record's fields are assigned from the parameters after the body has ended.
        atExit.add(terms.value(isCompactConstructor ? java.replaceAll("\\bthis\\.", "") : java));
      }
    }
  }

  /** Declarations that keep the arguments, which the body may overwrite. */
  String copies() {
    return copied.stream()
        .map(name -> "var $$%s = %1$s; ".formatted(name))
        .collect(Collectors.joining());
  }

  String atEntry() {
    return atEntry.isEmpty() ? "" : ifSampled("remember", atEntry);
  }

  String atExit() {
    return ifSampled("outcome", atExit);
  }

  private static String ifSampled(String method, List<String> values) {
    return "if ($call.isSampled()) $call." + method + "(" + Terms.array(values.stream()) + "); ";
  }

  private String asPassed(String term) {
    return VARIABLE
        .matcher(term)
        .replaceAll(
            name -> {
              if (!parameters.contains(name.group())) {
                return "$0";
              }
              copied.add(name.group());
              return "\\$\\$$0";
            });
  }
}
