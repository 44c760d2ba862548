package dev.zonelens.java.source;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.TypeDeclaration;
import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import dev.zonelens.java.syntax.Member;
import dev.zonelens.java.syntax.SourceSyntax;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import dev.zonelens.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One version of a file, with its classes and members by identity. Any thread may use it. */
public final class ParsedFile {
  /** Where text that lives in no file is kept. */
  public static final Path NOWHERE = Path.of("");

  /** Measured on java.base: the outline, the members' text and the bodies that were parsed. */
  private static final int BYTES_PER_CHAR = 12;

  private final SourceSyntax syntax;
  private final int length;
  private final Map<ClassId, ClassSyntax> classes;
  private final Map<MemberId, Member> members = new LinkedHashMap<>();
  private final IdentityHashMap<Node, MemberId> ids = new IdentityHashMap<>();
  private final Map<String, List<MemberId>> mentions = new HashMap<>();

  private record Parse(Path file) implements Query.Bulky<ParsedFile>, Query.Eager<ParsedFile> {
    @Override
    public ParsedFile compute(Queries queries) {
      String text = Objects.requireNonNullElse(Inputs.text(queries, file), "");
      return new ParsedFile(file, text, queries.previous(this));
    }

    @Override
    public long weight(ParsedFile parsed) {
      return (long) BYTES_PER_CHAR * parsed.length;
    }
  }

  /** All that a file says outside its bodies. */
  private record OutlineOf(Path file) implements Query.Eager<Object> {
    @Override
    public Object compute(Queries queries) {
      return whole(queries, file).syntax.outlineKey();
    }
  }

  /** The text of one member, if there is such a member. */
  private record TextOf(MemberId member) implements Query.Eager<Optional<String>> {
    @Override
    public Optional<String> compute(Queries queries) {
      Member found = whole(queries, fileOf(member.owner())).members.get(member);
      return Optional.ofNullable(found).map(each -> each.code().text());
    }
  }

  @SuppressWarnings("ReferenceEquality") // An unchanged outline is the same object.
  private ParsedFile(Path file, String text, @Nullable ParsedFile previous) {
    this.syntax = SourceSyntax.parse(text, previous == null ? null : previous.syntax);
    this.length = text.length();
    if (previous != null && previous.syntax.outline() == syntax.outline()) {
      classes = previous.classes;
    } else {
      classes = new LinkedHashMap<>();
      index(file.equals(NOWHERE) ? null : file, "", syntax.outline().getTypes());
    }
    IdentityHashMap<Node, ClassSyntax> owners = new IdentityHashMap<>();
    classes.values().forEach(owner -> owners.put(owner.declaration(), owner));
    for (Member member : syntax.members()) {
      Node declaration = member.declaration();
      ClassSyntax owner = owners.get(declaration.getParentNode().orElseThrow());
      MemberId id = Objects.requireNonNull(Objects.requireNonNull(owner).idOf(declaration));
      members.put(id, member);
      ids.put(declaration, id);
    }
  }

  private void index(@Nullable Path file, String prefix, List<? extends Node> declarations) {
    Map<String, Integer> uses = new HashMap<>();
    for (Node declaration : declarations) {
      if (declaration instanceof TypeDeclaration<?> type) {
        String name = prefix + type.getNameAsString();
        int use = uses.merge(name, 1, Integer::sum);
        ClassId id =
            new ClassId(file, packageName(), use == 1 ? name : name + ClassSyntax.REPEATED + use);
        classes.put(id, new ClassSyntax(id, type, type.getMembers()));
        index(file, id.nestedName() + '.', type.getMembers());
      }
    }
  }

  /** A file, for a reader that depends on every character of it. */
  public static ParsedFile whole(Queries queries, Path file) {
    return queries.get(new Parse(file));
  }

  /** A file, for a reader that uses neither its bodies nor any position in it. */
  public static ParsedFile outline(Queries queries, Path file) {
    if (queries.isFixed()) {
      return whole(queries, file);
    }
    queries.get(new OutlineOf(file));
    return queries.peek(new Parse(file));
  }

  /** A member, for a reader that uses its text but not its position; null if there is none. */
  public static @Nullable Member member(Queries queries, MemberId id) {
    if (queries.isFixed()) {
      return whole(queries, fileOf(id.owner())).members.get(id);
    }
    return queries.get(new TextOf(id)).isEmpty()
        ? null
        : queries.peek(new Parse(fileOf(id.owner()))).members.get(id);
  }

  public static Path fileOf(ClassId id) {
    return Objects.requireNonNullElse(id.file(), NOWHERE);
  }

  public SourceSyntax syntax() {
    return syntax;
  }

  public String packageName() {
    return syntax.outline().getPackageDeclaration().map(p -> p.getNameAsString()).orElse("");
  }

  /** The top-level and member classes, in source order. */
  public Map<ClassId, ClassSyntax> classes() {
    return classes;
  }

  /** Where the name of each class stands, in source order. */
  public Map<ClassId, Span> classNames() {
    Map<ClassId, Span> names = new LinkedHashMap<>();
    classes.forEach(
        (id, type) -> names.compute(id, (key, none) -> syntax.nameSpanOf(type.declaration())));
    return names;
  }

  /** The members whose headers parse, in source order. */
  public Map<MemberId, Member> members() {
    return members;
  }

  /** The members that have an identifier among their tokens, in source order. */
  public synchronized List<MemberId> mentioning(String identifier) {
    if (mentions.isEmpty()) {
      members.forEach(
          (id, member) -> {
            for (String name : member.code().names()) {
              mentions.computeIfAbsent(name, key -> new ArrayList<>(1)).add(id);
            }
          });
    }
    return mentions.getOrDefault(identifier, List.of());
  }

  /** Null for a node that is not a member in the outline. */
  public @Nullable MemberId idOf(Node declaration) {
    return ids.get(declaration);
  }
}
