package dev.zonelens.contract.library;

/** The guards of Guava, Commons Lang and Spring, for when their source is absent. */
final class GuardModels {
  static final String TABLE =
      """
      com.google.common.base.Preconditions
        checkArgument checkState(any, ...) reads: a = 1
        checkElementIndex(int, int, ...) reads: r = a, a >= 0, a < b
        checkPositionIndex(int, int, ...) reads: r = a, a >= 0, a <= b
        checkPositionIndexes(int, int, int) reads: a >= 0, a <= b, b <= c
        checkNotNull(any, ...) reads
      com.google.common.base.Verify
        verify(any, ...) reads: a = 1
      com.google.common.base.Strings
        isNullOrEmpty(String) reads: if r = 0 then a > 0, a? = 0
      org.apache.commons.lang3.Validate org.apache.commons.lang.Validate
        isTrue validState(any, ...) reads: a = 1
        notEmpty notBlank(array, ...) reads view: a > 0
        notEmpty notBlank(text, ...) reads view: a > 0
        notEmpty(Collection, ...) reads view: a > 0
        validIndex(array, int, ...) reads view: b >= 0, b < a
        validIndex(text, int, ...) reads view: b >= 0, b < a
        validIndex(Collection, int, ...) reads view: b >= 0, b < a
        inclusiveBetween(long, long, long, ...) reads: a <= c, c <= b
        exclusiveBetween(long, long, long, ...) reads: a < c, c < b
        notNull(any, ...) reads
      org.apache.commons.lang3.StringUtils org.apache.commons.lang.StringUtils
        isEmpty isBlank(text) reads: if r = 0 then a > 0, a? = 0
        isNotEmpty isNotBlank(text) reads: if r = 1 then a > 0, a? = 0
      org.apache.commons.lang3.ArrayUtils org.apache.commons.lang.ArrayUtils
        isEmpty(array) reads: if r = 0 then a > 0, a? = 0
        isNotEmpty(array) reads: if r = 1 then a > 0, a? = 0
      org.springframework.util.Assert
        isTrue state(any, ...) reads: a = 1
        notEmpty(array, ...) reads: a > 0
        notEmpty(Collection, ...) reads: a > 0
        hasLength hasText(String, ...) reads: a > 0
        notNull(any, ...) reads
      org.springframework.util.StringUtils
        hasLength hasText(text) reads: if r = 1 then a > 0, a? = 0
      org.springframework.util.CollectionUtils org.apache.commons.collections4.CollectionUtils
        isEmpty(Collection) reads: if r = 0 then a > 0, a? = 0
      """;

  private GuardModels() {}
}
