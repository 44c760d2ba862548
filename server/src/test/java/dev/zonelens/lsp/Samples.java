package dev.zonelens.lsp;

/** Sources that several tests use. */
final class Samples {
  /** One possible fault, at {@code a[i]}. */
  static final String OFF_BY_ONE =
      """
      class Sum {
        int sum(int[] a) {
          int sum = 0;
          for (int i = 0; i <= a.length; i++) {
            sum += a[i];
          }
          return sum;
        }
      }
      """;

  private Samples() {}

  /** A class with one method, whose parameters are {@code int[] a, int n, String s}. */
  static String method(String body) {
    return "class Test {\n  void run(int[] a, int n, String s) {\n" + body.indent(4) + "  }\n}\n";
  }
}
