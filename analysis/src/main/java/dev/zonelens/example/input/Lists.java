package dev.zonelens.example.input;

import java.util.ArrayList;
import java.util.List;

/** Copies of lists with one change. */
final class Lists {
  private Lists() {}

  static <T> List<T> replace(List<T> list, int index, T element) {
    List<T> copy = new ArrayList<>(list);
    copy.set(index, element);
    return copy;
  }

  static <T> List<T> insert(List<T> list, int index, T element) {
    List<T> copy = new ArrayList<>(list);
    copy.add(index, element);
    return copy;
  }

  static <T> List<T> remove(List<T> list, int index) {
    List<T> copy = new ArrayList<>(list);
    copy.remove(index);
    return copy;
  }
}
