package dev.platen.functions;

import static dev.platen.functions.Rendering.assertFails;
import static dev.platen.functions.Rendering.render;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.template.Engine;
import dev.platen.template.Extension;
import dev.platen.template.FunctionSet;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HumanFunctionsTest {
  private static final Clock NOON =
      Clock.fixed(Instant.parse("2024-03-10T12:00:00Z"), ZoneOffset.ofHours(2));
  private static final Extension PLATEN =
      Dialect.PLATEN.withOptions(PackOptions.builder().clock(NOON).build());

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          humanBytes "2048"                     ; 2.0 KiB
          humanBytes 1e6                        ; 976.6 KiB
          humanBytes nil                        ; ''
          humanDuration -1.5                    ; -1.5s
          humanDuration "PT26H"                 ; 1d2h
          humanDuration "3600"                  ; 1h
          humanDuration ""                      ; ''
          humanAge "2024-03-10T11:15:00Z"       ; 45m
          humanAge "2024-03-10 11:00:00"        ; 3h
          humanAge "2024-03-01"                 ; 9d
          humanAge "2024-03-10T12:00:30-01:00"  ; in 1h
          humanAge 1710071990                   ; 10s
          humanList (list "a" nil 1e6)          ; a, 1e+06
          humanList 1 (list "a" "b")            ; a, +1 more
          humanList 3 nil                       ; ''
          """)
  void writes(String call, String want) {
    assertEquals(want, render(PLATEN, "{{" + call + "}}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          humanBytes "big"      ; it needs a number, not "big"
          humanDuration 1e300   ; it needs a duration or a number of seconds
          humanAge "Tuesday"    ; it needs a time, not "Tuesday"
          humanList 5           ; it needs a list, not "5"
          humanList 0 (list 1)  ; at least 1 item
          """)
  void saysWhatItNeeds(String call, String words) {
    assertFails(words, PLATEN, "{{" + call + "}}", null);
  }

  @Test
  void aFunctionOfTheUsersWinsInEitherOrder() {
    FunctionSet own = FunctionSet.of("humanBytes", "Gives a word.", Long.class, count -> "mine");

    for (Engine.Builder engine :
        new Engine.Builder[] {
          Engine.builder().with(own).with(Dialect.PLATEN),
          Engine.builder().with(Dialect.PLATEN).with(own),
          Engine.builder().with(Dialect.PLATEN.functions().plus(own))
        }) {
      assertEquals("mine", engine.build().parse("{{humanBytes 1}}").render(null));
    }
  }
}
