package dev.zonelens.lsp.feature;

import dev.zonelens.lsp.client.Positions;
import dev.zonelens.report.MemberReport;
import dev.zonelens.text.Span;
import java.util.Optional;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/**
 * A hover leads with what is under the cursor: a contract, a loop's invariant or a value. Then
 * comes the verdict of the check around it.
 */
public final class Hovers {
  private Hovers() {}

  public static @Nullable Hover at(Snapshot file, Position position) {
    int offset = Positions.offset(file.source(), position);
    Markup markup = new Markup(file.features().markdown());
    ContractHover contracts = new ContractHover(file, offset, markup);
    Optional<Span> subject =
        file.report().members().stream()
            .filter(member -> member.span().contains(offset))
            .findFirst()
            .flatMap(member -> inMember(file, member, offset, markup))
            .or(contracts::describeClass);
    if (file.isIdeal()) {
      markup.text("Ideal integers: this holds " + Words.IF_NO_OVERFLOW + ".");
    }
    return subject.map(span -> new Hover(markup.build(), file.range(span))).orElse(null);
  }

  private static Optional<Span> inMember(
      Snapshot file, MemberReport member, int offset, Markup markup) {
    ContractHover contracts = new ContractHover(file, offset, markup);
    ValueHover values = new ValueHover(file, member, offset, markup);
    CheckHover checks = new CheckHover(file, member, offset, markup);
    Optional<Span> method = contracts.describeMethod(member);
    Optional<Span> value = values.describe(checks.check());
    Optional<Span> field = contracts.describeField(member);
    Optional<Span> check = checks.describe();
    return method.or(() -> value).or(() -> field).or(() -> check);
  }
}
