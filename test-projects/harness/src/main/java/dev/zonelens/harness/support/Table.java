package dev.zonelens.harness.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A Markdown table that also reads well on a terminal. */
public final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  public Table(String... headings) {
    rows.add(List.of(headings));
  }

  public void add(Object... cells) {
    rows.add(Arrays.stream(cells).map(Table::text).toList());
  }

  public static String percent(long part, long whole) {
    return whole == 0 ? "-" : String.format(Locale.ROOT, "%.1f%%", 100.0 * part / whole);
  }

  public void print() {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
    }
    printRow(rows.get(0), widths);
    printRow(Arrays.stream(widths).mapToObj("-"::repeat).toList(), widths);
    rows.stream().skip(1).forEach(row -> printRow(row, widths));
    System.out.println();
  }

  private static void printRow(List<String> row, int[] widths) {
    for (int column = 0; column < widths.length; column++) {
      System.out.printf("| %" + (column == 0 ? "-" : "") + widths[column] + "s ", row.get(column));
    }
    System.out.println("|");
  }

  private static String text(Object cell) {
    if (cell instanceof Double number) {
      return String.format(Locale.ROOT, "%,.2f", number);
    } else if (cell instanceof Number number) {
      return String.format(Locale.ROOT, "%,d", number.longValue());
    }
    return cell.toString();
  }
}
