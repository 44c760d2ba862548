package dev.zonelens.java.syntax;

import java.util.List;
import java.util.Random;

/** Expressions put together with no regard to precedence, for two parsers to disagree on. */
final class RandomExpressions {
  private static final List<String> LEAVES =
      List.of(
          "a",
          "b",
          "when",
          "record",
          "to",
          "sealed",
          "non",
          "var",
          "1",
          "0xE",
          "1e+2",
          "'c'",
          "\"s\"",
          "this",
          "a.b",
          "a++",
          "--b",
          "int.class",
          "a::b",
          "int[]::new",
          "A<B>::new",
          "this::f");
  private static final List<String> FORMS =
      List.of(
          "#+#",
          "# - #",
          "#-#",
          "#*#",
          "#/#",
          "#%#",
          "#<<#",
          "#>>#",
          "#>>>#",
          "#<#",
          "#>#",
          "#<=#",
          "#>=#",
          "#==#",
          "#&#",
          "#^#",
          "#|#",
          "#&&#",
          "#||#",
          "#?#:#",
          "(#)",
          "(#)",
          "(a)",
          "- #",
          "+ #",
          "!#",
          "~#",
          "(int)#",
          "(A)#",
          "(A<B>)#",
          "(A&B)#",
          "(int[])#",
          "f(#,#)",
          "a.<B>f(#)",
          "a[#]",
          "(#).b",
          "f(#)::g",
          "(a=#)",
          "(a[#]>>=#)",
          "a= #",
          "x->#",
          "(x)->#",
          "(x,y)->{return #;}",
          "()->#",
          "# instanceof A",
          "# instanceof A<?> x",
          "new A<>(#)",
          "new A(#){int x=#;}",
          "new int[#][]",
          "new int[]{#}[#]",
          "switch(#){case 1->#;default->{yield #;}}",
          "switch(a){case a?b:c->#;default->#;}");

  private RandomExpressions() {}

  static String next(Random random, int depth) {
    if (depth == 0 || random.nextInt(5) == 0) {
      return LEAVES.get(random.nextInt(LEAVES.size()));
    }
    StringBuilder text = new StringBuilder();
    String form = FORMS.get(random.nextInt(FORMS.size()));
    form.chars()
        .forEach(c -> text.append(c == '#' ? next(random, depth - 1) : Character.toString(c)));
    return text.toString();
  }
}
