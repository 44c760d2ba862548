package dev.zonelens;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GeneratedCodeTest {
  @Test
  void aMarkOnEveryTopLevelClassCoversTheFile() {
    String marked = "@javax.annotation.processing.Generated(\"x\") class A {}";
    assertThat(GeneratedCode.in(marked).isWholeFile()).isTrue();
    assertThat(GeneratedCode.in(marked + " class B {}").isWholeFile()).isFalse();
    assertThat(GeneratedCode.in("/* @Generated */ class A {}").isWholeFile()).isFalse();
  }

  @Test
  void aMarkCoversItsMemberOrClass() {
    String text = "class A { int a; @Generated int b; @Generated class B { class C { int c; } } }";
    assertThat(GeneratedCode.in(text).members())
        .map(span -> span.in(text))
        .containsExactly("@Generated int b;", "int c;");
  }

  @Test
  void aValueThatTheDatabaseGeneratesIsNoCode() {
    String text = "import org.hibernate.annotations.Generated; class A { @Generated int id; }";
    assertThat(GeneratedCode.in(text).members()).isEmpty();
  }
}
