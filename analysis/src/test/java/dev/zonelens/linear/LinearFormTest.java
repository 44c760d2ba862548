package dev.zonelens.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.junit.jupiter.api.Test;

class LinearFormTest {
  private static final LinearForm X = LinearForm.of(0);
  private static final LinearForm Y = LinearForm.of(1);

  @Test
  void termsAreSortedAndThoseThatCancelGo() {
    assertThat(Y.plus(3, X)).isEqualTo(X.times(3).plus(Y)).hasToString("3·v0 + 1·v1");
    assertThat(Y.plus(X).minus(Y)).isEqualTo(X);
  }

  @Test
  void aSubstitutedFormMayMentionTheVariable() {
    assertThat(X.times(2).plus(Y).substitute(0, X.minus(Y))).isEqualTo(X.times(2).minus(Y));
  }

  @Test
  void aCoefficientNeitherWrapsNorLosesItsOpposite() {
    LinearForm large = X.times(1L << 62);
    assertThatExceptionOfType(ArithmeticException.class).isThrownBy(() -> large.times(2));
    assertThatExceptionOfType(ArithmeticException.class).isThrownBy(() -> large.times(-2));
  }
}
