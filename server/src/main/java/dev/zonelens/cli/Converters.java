package dev.zonelens.cli;

import dev.zonelens.DomainName;
import dev.zonelens.cli.format.Format;
import dev.zonelens.cli.format.ReportFile;
import dev.zonelens.gate.Exclusion;
import dev.zonelens.gate.SettingValues;
import dev.zonelens.report.CheckKind;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads options' values, and says in a user's words what is wrong with a bad one. */
final class Converters {
  private static final int MAX_THREADS = 1024;

  private Converters() {}

  /** The value of one {@code --disable}, which is empty to disable nothing. */
  record Codes(List<CheckKind> kinds) {}

  private abstract static class Reading<T> implements ITypeConverter<T> {
    private final Function<String, T> reader;

    Reading(Function<String, T> reader) {
      this.reader = reader;
    }

    @Override
    public T convert(String value) {
      try {
        return reader.apply(value);
      } catch (SettingValues.Refusal e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  static final class ToFormat extends Reading<Format> {
    ToFormat() {
      super(value -> SettingValues.oneOf(Format.values(), Format::id, value));
    }
  }

  static final class ToReportFile extends Reading<ReportFile> {
    ToReportFile() {
      super(ReportFile::parse);
    }
  }

  static final class ToDomain extends Reading<DomainName> {
    ToDomain() {
      super(SettingValues::domain);
    }
  }

  static final class ToCharset extends Reading<Charset> {
    ToCharset() {
      super(SettingValues::encoding);
    }
  }

  static final class ToExclusion extends Reading<Exclusion> {
    ToExclusion() {
      super(SettingValues::exclusion);
    }
  }

  static final class ToRelease extends Reading<Integer> {
    ToRelease() {
      super(SettingValues::release);
    }
  }

  static final class ToCodes extends Reading<Codes> {
    ToCodes() {
      super(Converters::codes);
    }
  }

  static final class ToThreadCount extends Reading<Integer> {
    ToThreadCount() {
      super(Converters::threadCount);
    }
  }

  private static Codes codes(String value) {
    return new Codes(
        Stream.of(value.split(","))
            .filter(code -> !code.isBlank())
            .map(SettingValues::code)
            .toList());
  }

  private static int threadCount(String value) {
    int count = value.matches("[0-9]{1,9}") ? Integer.parseInt(value) : 0;
    if (count < 1 || count > MAX_THREADS) {
      throw new SettingValues.Refusal(value, "a number from 1 to " + MAX_THREADS);
    }
    return count;
  }
}
