package dev.zonelens.text;

/** A stretch of source text, as offsets in UTF-16 units; the end is exclusive. */
public record Span(int start, int end) implements Comparable<Span> {
  public Span shift(int distance) {
    return new Span(start + distance, end + distance);
  }

  public int length() {
    return end - start;
  }

  public boolean contains(int offset) {
    return start <= offset && offset < end;
  }

  public boolean contains(Span other) {
    return start <= other.start && other.end <= end;
  }

  /** The characters that this span covers. */
  public String in(String text) {
    return text.substring(start, end);
  }

  /** Source order, an inner span before the outer one that starts with it. */
  @Override
  public int compareTo(Span other) {
    return start != other.start
        ? Integer.compare(start, other.start)
        : Integer.compare(end, other.end);
  }
}
