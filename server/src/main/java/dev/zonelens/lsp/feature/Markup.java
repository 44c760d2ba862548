package dev.zonelens.lsp.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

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
    String line = text.replaceAll("\\s*\\R\\s*", " ");
    blocks.add(markdown ? ACTIVE.matcher(line).replaceAll("\\\\$0") : line);
  }

  void code(List<String> lines) {
    String code = String.join("\n", lines);
    String fence = "```";
    while (code.contains(fence)) {
      fence += "`";
    }
    blocks.add(markdown ? fence + "java\n" + code + "\n" + fence : code);
  }

  boolean isEmpty() {
    return blocks.isEmpty();
  }

  MarkupContent build() {
    return markdown
        ? new MarkupContent(MarkupKind.MARKDOWN, String.join("\n\n", blocks))
        : new MarkupContent(MarkupKind.PLAINTEXT, String.join("\n", blocks));
  }
}
