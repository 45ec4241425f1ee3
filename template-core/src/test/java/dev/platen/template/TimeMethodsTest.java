package dev.platen.template;

import static dev.platen.template.Templates.assertMentions;
import static dev.platen.template.Templates.failure;
import static dev.platen.template.Templates.render;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeMethodsTest {
  private static final Map<String, Object> TIMES =
      Map.of(
          "a", OffsetDateTime.parse("2024-02-29T23:59:58.7654321+05:45"),
          "b", Instant.parse("2023-01-31T06:07:08Z"),
          "old", Instant.parse("1969-12-31T23:59:59.0005Z"),
          "zero", Instant.parse("0001-01-01T00:00:00Z"),
          "paris", ZonedDateTime.parse("2024-07-01T12:00+02:00[Europe/Paris]"),
          "day", LocalDate.of(2024, 1, 31),
          "noon", LocalTime.NOON,
          "local", LocalDateTime.of(2024, 1, 31, 23, 30),
          "date", Date.from(Instant.ofEpochSecond(86_400)));

  // The answers were recorded from Go.
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      .a.Year; 2024
      .a.Month; February
      .a.Month.String; February
      printf `%d` .a.Month; 2
      .a.Day; 29
      .a.YearDay; 60
      .a.Weekday; Thursday
      printf `%d` .a.Weekday; 4
      .a.Hour; 23
      .a.Minute; 59
      .a.Second; 58
      .a.Nanosecond; 765432100
      .a.Unix; 1709230498
      .a.UnixMilli; 1709230498765
      .a.UnixMicro; 1709230498765432
      .a.UnixNano; 1709230498765432100
      .old.Unix; -1
      .old.UnixMilli; -1000
      .old.UnixMicro; -999500
      .old.UnixNano; -999500000
      .a.IsZero; false
      .zero.IsZero; true
      .a.IsDST; false
      .b.Location; UTC
      .a; 2024-02-29 23:59:58.7654321 +0545 +0545
      .b.String; 2023-01-31 06:07:08 +0000 UTC
      .a.UTC; 2024-02-29 18:14:58.7654321 +0000 UTC
      .a.In .b.Location; 2024-02-29 18:14:58.7654321 +0000 UTC
      .a.Format `Mon Jan _2 3:04PM -07:00 .000`; Thu Feb 29 11:59PM +05:45 .765
      .a.Add 1500000000; 2024-03-01 00:00:00.2654321 +0545 +0545
      .a.Add -86400000000000; 2024-02-28 23:59:58.7654321 +0545 +0545
      .a.AddDate 1 0 0; 2025-03-01 23:59:58.7654321 +0545 +0545
      .a.AddDate 0 -14 31; 2023-01-29 23:59:58.7654321 +0545 +0545
      .b.AddDate 0 1 0; 2023-03-03 06:07:08 +0000 UTC
      .a.Round 1000000000; 2024-02-29 23:59:59 +0545 +0545
      .a.Round 3600000000000; 2024-02-29 23:45:00 +0545 +0545
      .a.Round 0; 2024-02-29 23:59:58.7654321 +0545 +0545
      .a.Truncate 3600000000000; 2024-02-29 23:45:00 +0545 +0545
      .old.Truncate 86400000000000; 1969-12-31 00:00:00 +0000 UTC
      .old.Round 1000000; 1969-12-31 23:59:59.001 +0000 UTC
      .a.Truncate -5; 2024-02-29 23:59:58.7654321 +0545 +0545
      .a.After .b; true
      .a.Before .b; false
      .a.Equal .a.UTC; true
      .a.Equal .b; false
      .a.Sub .b; 9468h7m50.7654321s
      .b.Sub .a; -9468h7m50.7654321s
      .a.Sub .zero; 2562047h47m16.854775807s
      .zero.Sub .a; -2562047h47m16.854775808s
      .b.Add (.a.Sub .b); 2024-02-29 18:14:58.7654321 +0000 UTC
      (.a.Sub .b).Hours; 9468.130768175582
      (.a.Sub .b).Minutes; 568087.846090535
      (.b.Sub .a).Seconds; -3.40852707654321e+07
      (.b.Sub .a).Milliseconds; -34085270765
      (.a.Sub .b).Microseconds; 34085270765432
      (.a.Sub .b).Nanoseconds; 34085270765432100
      (.b.Sub .a).Abs; 9468h7m50.7654321s
      (.b.Sub .a).Round 60000000000; -9468h8m0s
      (.b.Sub .a).Truncate 3600000000000; -9468h0m0s
      (.a.Sub .b).Round 0; 9468h7m50.7654321s
      (.a.Sub .a).String; 0s
      """)
  void answersAsGoDoes(String pipeline, String expected) {
    assertEquals(expected, render("{{" + pipeline + "}}", TIMES));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      .a.Compare .b; 1
      .b.Compare .a; -1
      .a.Compare .a.UTC; 0
      .paris.IsDST; true
      .paris.Location; Europe/Paris
      .paris.AddDate 0 6 0; 2025-01-01 12:00:00 +0100 CET
      .b.In `Asia/Tokyo`; 2023-01-31 15:07:08 +0900 JST
      (.day.AddDate 0 1 0).Format `2006-01-02`; 2024-03-02
      (.day.Add 3600000000000).Hour; 1
      (.noon.Add 60000000000).Minute; 1
      (.local.Round 3600000000000).Day; 1
      .date.Unix; 86400
      .day.Before .local; true
      """)
  void takesEachOfJavasTimes(String pipeline, String expected) {
    assertEquals(expected, render("{{" + pipeline + "}}", TIMES));
  }

  @Test
  void localIsTheJvmsZone() {
    int hour = Instant.EPOCH.atZone(ZoneId.systemDefault()).getHour();

    assertEquals(hour + " 0", render("{{.Local.Hour}} {{.Local.Unix}}", Instant.EPOCH));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      .a.Year 1; takes 0 arguments
      .a.AddDate 1; takes 3 arguments
      .a.Add `1h`; must be a duration
      .a.AddDate 1.5 0 0; must be an integer
      .a.Format 1; must be a string
      .a.Sub nil; must be a time
      .a.Yaer; did you mean "Year"
      .a.Month.String 1; takes no arguments
      """)
  void aMistakeIsNamed(String pipeline, String message) {
    assertMentions(failure("{{" + pipeline + "}}", TIMES), message);
  }
}
