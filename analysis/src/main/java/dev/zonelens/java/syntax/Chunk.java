package dev.zonelens.java.syntax;

/**
 * The tokens of one declaration, from {@code first} up to but not including {@code end}. The chunk
 * of a type is its header; the chunks of its members follow, one level deeper.
 *
 * @param depth how many type declarations enclose it
 * @param body the opening brace of the block or type body that the outline leaves empty, or -1
 */
record Chunk(Form form, int depth, int first, int body, int end) {
  boolean hasBody() {
    return body >= 0;
  }

  /** The end of the tokens that belong in the outline. */
  int headerEnd() {
    return hasBody() ? body : end;
  }

  boolean isType() {
    return form == Form.TYPE || form == Form.DAMAGED_TYPE;
  }

  boolean isMember() {
    return switch (form) {
      case MEMBER, COMPACT_CONSTRUCTOR, CONSTANT, ANNOTATION_MEMBER -> true;
      default -> false;
    };
  }
}
