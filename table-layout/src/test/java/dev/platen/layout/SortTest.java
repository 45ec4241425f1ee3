package dev.platen.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SortTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-3|1.5e-07|0.25|9|10|1,200",
        "-2.5%|0|<1%|1%|9%|25 %|100%",
        "2,5 %|9,75 %|12 %",
        "($90)|-$5|$-1|$80.00|$950|$1,200.00|$1.5k|$2M|$1 billion",
        "9,50 €|950,00 €|1.200,00 €",
        "USD 9|10 EUR|R$ 11|¥100",
        "0|512|1000B|1K|12K|900M|1.2G|2T",
        "999 bytes|1 kB|1 KiB|1.5kb|1MB|1Mi",
        "in 5m|0|9µs|250ms|1.5s|90s|2m|1h5m|PT2H|2d4h|1 week|2y",
        "Less than a second ago|9 seconds ago|About a minute ago|10 hours ago|2 days ago",
        "0:07|9:59|10:00|1:00:00|25:00:00|2-00:00:00",
        "09:30|09:30:15|10:00",
        "v1|1.2.0-alpha|1.2.0-rc.2|1.2.0-rc.10|1.2|1.2.1+build7|1.9|1.10|v2.0.0",
        "3.9|3.13a1|3.13b2|3.13rc1|3.13|3.13.1",
        "9.0.0.1|10.0.0.2|10.0.0.2/8|10.0.0.2:80|10.0.0.10|::1|::ffff:1.2.3.4|2001:db8::9"
            + "|2001:db8::10|[fe80::1]:443",
        "2024-03-01|2024-03-01T12:00:00+09:00|2024-03-01 04:00|2024-03-01T05:00:00Z"
            + "|2024-03-01T05:00:00.5Z|2024-03-01 00:00:00 -0800 PST",
        "2.3~rc1-1|2.3|2.3-4|2.3-4+b1|2.3-10|2.3a-1|2.3+dfsg-1|2.10-1|20070526-7|1:0.9-1|1:2.3-4"
            + "|2:1.0|10:1.0",
        "10:30am|9:30am",
        "10%|9%|other",
        "1.25x|1.5x|10x|2x",
        "ABC10|ABC9",
        "DE|NA|NO|Z|a"
      })
  void sortsByMeaningOrElseByCode(String inOrder) {
    List<String> values = List.of(inOrder.split("\\|"));

    assertEquals(values, sorted("v", reversed(values)));
    assertEquals(reversed(values), sorted("-v", values));
  }

  @ParameterizedTest
  @CsvSource({
    "v,          NA|10||n/a|9|#N/A,              9|10|NA|n/a|#N/A|",
    "-v,         NA|9||n/a|10,                   10|9|NA|n/a|",
    "-v,         -|9%|NA|10%,                    10%|9%|-|NA",
    "v,          <none>|10.0.0.10|10.0.0.9,      10.0.0.9|10.0.0.10|<none>",
    "v:text,     9|10||NA,                       10|9|NA|",
    "v:natural,  pod-10|Zed|pod-9|Éclair|apple,  apple|Éclair|pod-9|pod-10|Zed",
    "-v:natural, a1b|a01c|Øl|p|a0,               p|Øl|a01c|a1b|a0",
    "V:de,       Zorn|äpple|apa,                 apa|äpple|Zorn",
    "v:sv-SE,    äpple|Zorn|apa,                 apa|Zorn|äpple"
  })
  void ordersAndMissingValues(String key, String given, String want) {
    assertEquals(List.of(want.split("\\|", -1)), sorted(key, List.of(given.split("\\|", -1))));
  }

  @Test
  void numbersThatWereReadFromAColumnOfVersionsCountAsVersions() {
    List<Object> versions = List.of(1.9, "1.9.1", new BigDecimal("1.10"), 2);
    assertEquals(versions, sorted("v", reversed(versions)));
  }

  @Test
  void integersBeyondADoubleAndOptionalsSortByValue() {
    List<Object> numbers =
        List.of(1, Optional.of(2), Long.MAX_VALUE - 1, Long.MAX_VALUE, Double.NaN);
    assertEquals(numbers, sorted("v", reversed(numbers)));
  }

  @Test
  void aNameThatTheDataHasWinsOverAnOrder() {
    Table table =
        Table.builder()
            .header("a", "a:text", "m")
            .row(1, 10, Map.of("x:id", 2))
            .row(2, 9, Map.of("x:id", 1))
            .build();

    assertEquals(2, table.sort("a:text").rows().get(0).get(0));
    assertEquals(2, table.sort("m.x:id").rows().get(0).get(0));
    assertEquals(1, table.sort("a:text:text").rows().get(0).get(0));
  }

  @Test
  void anUnknownOrderIsAnError() {
    assertEquals(
        "no order \"natrual\"; the orders are natural, text, and languages such as de or sv, and a - before the name sorts downwards",
        assertThrows(IllegalArgumentException.class, () -> sorted("v:natrual", List.of("a")))
            .getMessage());
  }

  @Test
  void aComparatorNeverSeesAnEmptyCell() {
    Table table = column(Arrays.asList("ccc", null, "a", "bb"));
    assertEquals(
        Arrays.asList("a", "bb", "ccc", null),
        values(table.sort("v", String.class, Comparator.comparingInt(String::length))));
  }

  @Test
  void anEmptyListSortsByAnyName() {
    assertEquals(List.of(), Table.of(List.of()).sort("size", "-name:natural").rows());
  }

  @Property(seed = "1", tries = 200)
  void theSortIsStable(@ForAll List<Byte> numbers) {
    Table.Builder table = Table.builder().header("key", "place");
    numbers.forEach(number -> table.row(number % 5, new Object()));
    List<List<Object>> want = new ArrayList<>(table.build().rows());
    want.sort(Comparator.comparing(row -> -(Integer) row.get(0)));

    assertEquals(want, table.build().sort("-key").rows());
  }

  private static List<Object> sorted(String key, List<?> values) {
    return values(column(values).sort(key));
  }

  private static Table column(List<?> values) {
    Table.Builder table = Table.builder().header("v");
    values.forEach(value -> table.row(new Object[] {value}));
    return table.build();
  }

  private static List<Object> values(Table table) {
    return table.rows().stream().map(row -> row.get(0)).toList();
  }

  private static List<Object> reversed(List<?> values) {
    List<Object> copy = new ArrayList<>(values);
    Collections.reverse(copy);
    return copy;
  }
}
