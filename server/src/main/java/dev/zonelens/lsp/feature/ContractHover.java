package dev.zonelens.lsp.feature;

import dev.zonelens.report.Fact;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.MethodContract;
import dev.zonelens.report.facts.FactSelection;
import dev.zonelens.report.facts.FactWording;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The contract of a method, where it is declared or called, and the invariant of a class. */
record ContractHover(Snapshot file, int offset, Markup markup) {
  private static final int MAX_FACTS = 8;
  private static final Pattern OF_THE_RESULT = Pattern.compile("\\b(result|true|false)\\b");

  Optional<Span> describeMethod(MemberReport member) {
    MethodContract contract =
        member.nameSpan().contains(offset) ? member.contract() : member.contractCalledAt(offset);
    if (contract == null) {
      return Optional.empty();
    }
    List<String> lines = new ArrayList<>();
    contract.requires().forEach(precondition -> lines.add("requires " + precondition.text()));
    if (contract.outcomes().isEmpty()) {
      lines.add("never returns normally");
    } else if (!contract.returns().isEmpty()) {
      // "returns count ≥ 1" would pass for the result, and a void method has none.
      lines.add(
          (OF_THE_RESULT.matcher(contract.returns()).find() ? "returns " : "ensures ")
              + contract.returns());
    }
    return show("Contract of " + contract.name() + ":", lines);
  }

  Optional<Span> describeField(MemberReport member) {
    return show("Class invariant:", phrases(member.fieldInvariantAt(offset)));
  }

  Optional<Span> describeClass() {
    return file.report().classes().stream()
        .filter(type -> type.nameSpan().contains(offset))
        .findFirst()
        .flatMap(type -> show("Invariant of " + type.name() + ":", phrases(type.invariant())));
  }

  /** Every term of an invariant is a field, so "this." would only be in the way. */
  private static List<String> phrases(List<Fact> invariant) {
    return FactWording.phrases(FactSelection.select(invariant, MAX_FACTS)).stream()
        .map(phrase -> phrase.replaceAll("\\bthis\\.", ""))
        .toList();
  }

  private Optional<Span> show(String title, List<String> lines) {
    markup.section(title, lines);
    return lines.isEmpty() ? Optional.empty() : Optional.of(Words.wordAt(file.text(), offset));
  }
}
