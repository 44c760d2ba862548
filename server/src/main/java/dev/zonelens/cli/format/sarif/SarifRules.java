package dev.zonelens.cli.format.sarif;

import com.google.gson.stream.JsonWriter;
import dev.zonelens.files.Json;
import dev.zonelens.report.CheckKind;
import java.io.IOException;

/** What a SARIF viewer tells its user about each kind of check. */
final class SarifRules {
  private SarifRules() {}

  private record Rule(String name, String title, String description, String help, int weakness) {}

  static String rule(CheckKind kind) {
    Rule rule = describe(kind);
    return Json.line(
        json -> {
          json.name("id").value(kind.id()).name("name").value(rule.name());
          text(json, "shortDescription", rule.title());
          text(json, "fullDescription", rule.description());
          json.name("help").beginObject().name("text").value(rule.help());
          json.name("markdown").value(markdown(kind, rule)).endObject();
          json.name("defaultConfiguration")
              .beginObject()
              .name("level")
              .value("warning")
              .endObject();
          // A warning rests on evidence, which is not a proof; only an error is certain.
          json.name("properties").beginObject().name("precision").value("medium");
          json.name("problem.severity")
              .value("warning")
              .name("tags")
              .beginArray()
              .value("correctness");
          json.value("external/cwe/cwe-" + rule.weakness()).endArray().endObject();
        });
  }

  private static String markdown(CheckKind kind, Rule rule) {
    return """
        %s

        An **error** fails on every run that reaches it. A **warning** is not proved safe, and the \
        code gives evidence of a fault, to which the message links.

        **To fix it:** %s

        **To accept it:** end the line with `// zonelens:ignore %s`, or write the baseline again.
        """
        .formatted(rule.description(), rule.help(), kind.id());
  }

  private static Rule describe(CheckKind kind) {
    return switch (kind) {
      case ARRAY_INDEX ->
          new Rule(
              "ArrayIndexOutOfRange",
              "Array index out of range",
              "An index below 0, or not below the array's length, throws ArrayIndexOutOfBoundsException.",
              "Correct the bound that lets the index through, or test the index on both sides.",
              129);
      case STRING_INDEX ->
          new Rule(
              "StringIndexOutOfRange",
              "String index out of range",
              "A position outside the string or builder makes a call such as charAt or substring throw StringIndexOutOfBoundsException.",
              "Handle the empty string and a search that finds nothing, or test the position first.",
              129);
      case DIVISION ->
          new Rule(
              "DivisionByZero",
              "Division by zero",
              "An integer division or remainder by 0 throws ArithmeticException.",
              "Decide what the result is when the divisor is 0, and test for that first.",
              369);
      case ARRAY_SIZE ->
          new Rule(
              "NegativeArraySize",
              "Negative array size",
              "Creating an array of a size below 0 throws NegativeArraySizeException.",
              "Reject a negative size, or raise it to 0 with Math.max.",
              1284);
      case LIST_INDEX ->
          new Rule(
              "ListIndexOutOfRange",
              "List index out of range",
              "A position outside a list or buffer, or the first or last of an empty collection, throws.",
              "Handle the empty collection, or test the position against the size first.",
              129);
      case RANGE ->
          new Rule(
              "RangeOutOfBounds",
              "Range out of bounds",
              "A call on part of an array or text throws if the part does not lie within it.",
              "Keep the offset and the count at least 0, and their sum within the length.",
              129);
      case ARGUMENT ->
          new Rule(
              "RefusedArgument",
              "Argument that the JDK refuses",
              "A bound of 0, a negative count or a negative capacity throws IllegalArgumentException.",
              "Handle that value before the call.",
              1284);
      case PRECONDITION ->
          new Rule(
              "BrokenPrecondition",
              "Call that breaks a precondition",
              "The arguments of a call make an operation inside the called method fail.",
              "Pass values that the method can take, or let the method handle these.",
              628);
    };
  }

  private static void text(JsonWriter json, String name, String text) throws IOException {
    json.name(name).beginObject().name("text").value(text).endObject();
  }
}
