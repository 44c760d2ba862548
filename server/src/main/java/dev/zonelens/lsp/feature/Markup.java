package dev.zonelens.lsp.feature;

import dev.zonelens.lsp.client.Uris;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;

/** Builds Markdown or plain text. Whatever goes in comes out as text, never as a link or a tag. */
final class Markup {
  // Brackets, '<' and '&' are escaped only where they could start a link, a tag or an entity,
  // because some editors show Markdown unrendered, and "a\[i\] \< n" is hard on the eye.
  private static final Pattern ACTIVE =
      Pattern.compile("[\\\\`*_~$]|<(?! )|&(?=[#\\w])|(?<=])[(:\\[]|:(?=//)|(?<=www)\\.|@");

  private final boolean markdown;
  private final List<String> blocks = new ArrayList<>();

  Markup(boolean markdown) {
    this.markdown = markdown;
  }

  void text(String text) {
    blocks.add(escaped(text));
  }

  /**
   * A sentence that starts with the name of a place, which links to the place if it is in a file.
   */
  void place(String name, Location place, String text) {
    Optional<Path> file = Uris.path(place.getUri()).filter(path -> markdown);
    Position start = place.getRange().getStart();
    String lead =
        file.map(path -> Uris.of(path).replace("(", "%28").replace(")", "%29"))
            .map(
                uri ->
                    "[%s](%s#L%s,%s)"
                        .formatted(
                            escaped(name).replaceAll("(?<!\\\\)[\\[\\]]", "\\\\$0"),
                            uri,
                            start.getLine() + 1,
                            start.getCharacter() + 1))
            .orElse(escaped(name));
    blocks.add(lead + ": " + escaped(text));
  }

  /** Lines of code under a title; nothing if there are none. */
  void section(String title, List<String> lines) {
    if (!lines.isEmpty()) {
      text(title);
      code(lines);
    }
  }

  void code(List<String> lines) {
    String code = String.join("\n", lines);
    String fence = "```";
    while (code.contains(fence)) {
      fence += "`";
    }
    blocks.add(markdown ? fence + "java\n" + code + "\n" + fence : code);
  }

  /** How many paragraphs it has. */
  int size() {
    return blocks.size();
  }

  private String escaped(String text) {
    String line = text.replaceAll("\\s*\\R\\s*", " ");
    return markdown ? ACTIVE.matcher(line).replaceAll("\\\\$0") : line;
  }

  MarkupContent build() {
    return markdown
        ? new MarkupContent(MarkupKind.MARKDOWN, String.join("\n\n", blocks))
        : new MarkupContent(MarkupKind.PLAINTEXT, String.join("\n", blocks));
  }
}
