package dev.zonelens.project;

import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import dev.zonelens.java.source.Inputs;
import dev.zonelens.java.source.ParsedFile;
import dev.zonelens.java.symbols.SourceClass;
import dev.zonelens.java.symbols.Symbols;
import dev.zonelens.java.syntax.Member;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import dev.zonelens.report.Location;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** From identities to source. Each method makes the running query depend on just what it gives. */
public final class Project {
  private Project() {}

  private record Declared(ClassId owner, boolean wholeNest) implements Query.Eager<List<MemberId>> {
    @Override
    public List<MemberId> compute(Queries queries) {
      return ParsedFile.outline(queries, ParsedFile.fileOf(owner)).members().keySet().stream()
          .filter(id -> owner.equals(wholeNest ? id.owner().nestHost() : id.owner()))
          .toList();
    }
  }

  private record Mentioning(ClassId host, String identifier)
      implements Query.Eager<List<MemberId>> {
    @Override
    public List<MemberId> compute(Queries queries) {
      return ParsedFile.whole(queries, ParsedFile.fileOf(host)).mentioning(identifier).stream()
          .filter(id -> id.owner().nestHost().equals(host))
          .toList();
    }
  }

  private record StartOf(MemberId member) implements Query.Eager<Optional<Integer>> {
    @Override
    public Optional<Integer> compute(Queries queries) {
      Member found =
          ParsedFile.whole(queries, ParsedFile.fileOf(member.owner())).members().get(member);
      return Optional.ofNullable(found).map(each -> each.span().start());
    }
  }

  private record Lines(Path file) implements Query.Bulky<LineMap>, Query.Eager<LineMap> {
    @Override
    public LineMap compute(Queries queries) {
      return new LineMap(Objects.requireNonNullElse(Inputs.text(queries, file), ""));
    }

    @Override
    public long weight(LineMap lines) {
      return lines.text().length() / 8;
    }
  }

  /** Where a span of a member lies. */
  private record Place(MemberId member, Span span) implements Query.Eager<Optional<Location>> {
    @Override
    public Optional<Location> compute(Queries queries) {
      Integer start = queries.get(new StartOf(member)).orElse(null);
      LineMap lines = queries.get(new Lines(ParsedFile.fileOf(member.owner())));
      // The span may be of an earlier text, for an answer that is about to be replaced.
      return start == null || start + span.end() > lines.text().length()
          ? Optional.empty()
          : Optional.of(Location.of(member.owner().file(), lines, span.shift(start)));
    }
  }

  /** A member's code; null if it is implicit, compiled, local or gone, or does not parse. */
  public static @Nullable MemberSource member(Queries queries, MemberId id) {
    Member member = ParsedFile.member(queries, id);
    return member == null || !member.code().problems().isEmpty()
        ? null
        : new MemberSource(id, member, queries.constant(Symbols.class).of(id.owner()));
  }

  /** A member of which only the declaration may be used; null if it is not in source. */
  public static @Nullable Member header(Queries queries, MemberId id) {
    return ParsedFile.outline(queries, ParsedFile.fileOf(id.owner())).members().get(id);
  }

  private record NameOf(MemberId id) implements Query<@Nullable Span> {
    @Override
    public @Nullable Span compute(Queries queries) {
      MemberSource source = member(queries, id);
      return source == null ? null : source.nameSpan();
    }
  }

  /** A member's name, counted from its start; null whenever {@link #member} is. */
  public static @Nullable Span nameSpan(Queries queries, MemberId id) {
    return queries.get(new NameOf(id));
  }

  /** The symbol of a top-level or member class; null if it is compiled, local or gone. */
  public static @Nullable SourceClass sourceClass(Queries queries, ClassId id) {
    return ParsedFile.outline(queries, ParsedFile.fileOf(id)).classes().containsKey(id)
        ? queries.constant(Symbols.class).of(id)
        : null;
  }

  /** The members written in a class, in source order, whether or not their bodies parse. */
  public static List<MemberId> members(Queries queries, ClassId id) {
    return queries.get(new Declared(id, false));
  }

  /** The members of the top-level class around a class, and of all its member classes. */
  public static List<MemberId> nestMembers(Queries queries, ClassId id) {
    return queries.get(new Declared(id.nestHost(), true));
  }

  /** Those of {@link #nestMembers} that have an identifier among their tokens. */
  public static List<MemberId> mentioning(Queries queries, ClassId id, String identifier) {
    return queries.get(new Mentioning(id.nestHost(), identifier));
  }

  /**
   * Where a span that counts from a member's start lies; null if the member is gone. It changes
   * when the member moves, so ask only to place a report.
   */
  public static @Nullable Location locate(Queries queries, MemberId id, Span span) {
    return queries.get(new Place(id, span)).orElse(null);
  }
}
