package dev.zonelens.java.syntax;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import dev.zonelens.report.Suppression;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The syntax of one version of a file: an outline, parsed at once, and members whose bodies are
 * parsed when asked for. Any thread may use it.
 */
public final class SourceSyntax {
  private final String text;
  private final Outline outline;
  private final List<Member> members;
  private final List<SyntaxProblem> problems;
  private final Set<String> lostNames;
  private final IdentityHashMap<Node, Span> typeNames = new IdentityHashMap<>();
  private @Nullable Suppressions suppressions;

  private SourceSyntax(
      String text,
      Outline outline,
      List<Member> members,
      List<SyntaxProblem> problems,
      Set<String> lostNames) {
    this.text = text;
    this.outline = outline;
    this.members = members;
    this.problems = problems;
    this.lostNames = lostNames;
  }

  /**
   * Parses any text, and never throws.
   *
   * @param previous an earlier version of the same file, of which all that is unchanged is reused
   */
  public static SourceSyntax parse(String text, @Nullable SourceSyntax previous) {
    if (text.length() > Limits.MAX_FILE_LENGTH) {
      String message = Limits.exceeded("This file has", Limits.MAX_FILE_LENGTH, "characters");
      return unparsed(new SyntaxProblem(new Span(0, 0), true, message));
    }
    Tokens tokens = Lexer.lexFile(text);
    try {
      SourceSyntax syntax = parse(text, tokens, previous);
      boolean isBinary =
          !syntax.problems.isEmpty()
              && syntax.outline().getTypes().isEmpty()
              && text.indexOf('\0') >= 0;
      return isBinary
          ? unparsed(
              new SyntaxProblem(new Span(0, 0), false, "This is a binary file, not Java source."))
          : syntax;
    } catch (Rejection rejection) {
      return unparsed(rejection.toProblem(tokens));
    }
  }

  private static SourceSyntax parse(String text, Tokens tokens, @Nullable SourceSyntax previous)
      throws Rejection {
    HeaderParser headers = new HeaderParser(tokens, previous == null ? null : previous.outline);
    Splitter.Split split = Splitter.split(tokens, headers);
    List<String> keys = headers.keys(split.chunks());
    // What a name means depends on the lost names as much as on the outline.
    SourceSyntax same =
        previous != null
                && previous.outline.keys().equals(keys)
                && previous.lostNames.equals(split.lostNames())
            ? previous
            : null;
    Outline outline = same != null ? same.outline : headers.outline(split.chunks());
    List<Member> earlier = same != null ? same.members : List.of();
    List<Member> members = members(text, tokens, split.chunks(), outline, earlier);
    SourceSyntax syntax =
        new SourceSyntax(text, outline, members, split.problems(), split.lostNames());
    for (int i = 0; i < split.chunks().size(); i++) {
      if (outline.nodes().get(i) instanceof TypeDeclaration<?> type) {
        int name = split.chunks().get(i).first() + NodePlacer.firstToken(type.getName());
        syntax.typeNames.put(type, tokens.span(name, name));
      }
    }
    return syntax;
  }

  private static SourceSyntax unparsed(SyntaxProblem problem) {
    Outline empty = Outline.assemble(List.of(), List.of(), List.of());
    return new SourceSyntax("", empty, List.of(), List.of(problem), Set.of());
  }

  private static List<Member> members(
      String text, Tokens tokens, List<Chunk> chunks, Outline outline, List<Member> earlier) {
    List<Member> members = new ArrayList<>();
    for (int i = 0; i < chunks.size(); i++) {
      Chunk chunk = chunks.get(i);
      if (!chunk.isMember()) {
        continue;
      }
      BodyDeclaration<?> declaration = (BodyDeclaration<?>) outline.nodes().get(i);
      Span span = tokens.span(chunk.first(), chunk.end() - 1);
      MemberCode code = earlier.isEmpty() ? null : earlier.get(members.size()).code();
      if (code == null
          || code.text().length() != span.length()
          || !text.startsWith(code.text(), span.start())) {
        int brace = chunk.hasBody() ? chunk.body() - chunk.first() : -1;
        code = new MemberCode(span.in(text), declaration, brace);
      }
      int name = chunk.first() + NodePlacer.firstToken(nameOf(declaration));
      members.add(new Member(span, tokens.span(name, name), code));
    }
    return List.copyOf(members);
  }

  private static Node nameOf(BodyDeclaration<?> declaration) {
    if (declaration instanceof FieldDeclaration field) {
      return field.getVariable(0).getName();
    }
    return declaration instanceof NodeWithSimpleName<?> named ? named.getName() : declaration;
  }

  /** The names of the top-level types, found without parsing; none for a compact source file. */
  public static List<String> topLevelTypes(String text) {
    if (text.length() > Limits.MAX_FILE_LENGTH) {
      return List.of();
    }
    Tokens tokens = Lexer.lexFile(text);
    List<Chunk> chunks;
    try {
      chunks = Splitter.split(tokens, chunk -> {}).chunks();
    } catch (Rejection tooLarge) {
      return List.of();
    }
    List<String> names = new ArrayList<>();
    for (Chunk chunk : Outline.isCompact(chunks) ? List.<Chunk>of() : chunks) {
      if (chunk.depth() == 0 && chunk.isType()) {
        int name = Headers.typeKeyword(tokens, chunk.first()) + 1;
        tokens.addNames(name, name + 1, names);
      }
    }
    return names;
  }

  /**
   * The package, imports, types, fields and enum constants in full, and the other members with
   * empty bodies. A compact source file gives one implicit class, and a type whose header is broken
   * gets a supertype that resolves to nothing.
   *
   * <p>It is the same object as in the previous version if only bodies, or comments and space
   * between members, have changed. It must not be modified.
   */
  public CompilationUnit outline() {
    return outline.unit();
  }

  /** Equal for two versions that have the same outline, lost names, and lack of problems. */
  public Object outlineKey() {
    return List.of(outline.keys(), lostNames, problems.isEmpty());
  }

  /** The members whose headers parse, of all top-level and member types, in source order. */
  public List<Member> members() {
    return members;
  }

  /** Where the name of a top-level or member type stands. */
  public @Nullable Span nameSpanOf(@Nullable Node type) {
    return typeNames.get(type);
  }

  /** The problems outside the bodies of members. */
  public List<SyntaxProblem> problems() {
    return problems;
  }

  /** The words of the declarations that did not parse, any of which they might declare. */
  public Set<String> lostNames() {
    return lostNames;
  }

  /** Whether a comment or an annotation asks to hide a finding with this code at this place. */
  public boolean suppresses(Span span, String code) {
    return marks().hide(span, code);
  }

  /** The comments and annotations that ask to hide findings, in source order. */
  public List<Suppression> suppressions() {
    return marks().all();
  }

  private synchronized Suppressions marks() {
    if (suppressions == null) {
      suppressions = new Suppressions(text, members);
    }
    return suppressions;
  }
}
