package shop;

class Faults {
  static final int[] SIZES = {1, 2};
  static int third = SIZES[2];

  int sum(int[] a) {
    int sum = 0;
    for (int i = 0; i <= a.length; i++) {
      sum += a[i]; // one too far
    }
    return sum;
  }

  long sum(long[] a /* overloaded */, boolean first) {
    return first ? a[-1] : a[-1];
  }

  int commented(int[] a) {
    return a[/* the end */ a.length];
  }

  int split(int[] a) {
    return a[a.length // the end
        + 1];
  }

  char beyond() {
    return "a//b".charAt(4);
  }

  int share(int n) {
    int none = 0;
    return n / none;
  }

  int hidden(int n) {
    return n % 0; // zonelens:ignore division
  }

  int open(int[] a, int n) {
    return a[n];
  }

  int safe(int n) {
    return n / 2;
  }

  static class Größe {
    int[] none() {
      return new int[-1];
    }
  }
}
