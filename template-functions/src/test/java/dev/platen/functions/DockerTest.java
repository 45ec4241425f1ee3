package dev.platen.functions;

import static dev.platen.functions.Rendering.assertFails;
import static dev.platen.functions.Rendering.data;
import static dev.platen.functions.Rendering.render;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DockerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'x': '2', 'y': '1'} | 1,2",
        "{'a': 9, 'b': 10} | 10,9",
        "['b', 'a'] | b,a",
        "{} | ``",
        "null | ``"
      })
  void joinsAListInOrderAndAMapsValuesSortedAsText(String json, String want) {
    assertEquals(want, render(Dialect.DOCKER, "{{join . `,`}}", data(json)));
  }

  @Test
  void joinRefusesAScalar() {
    assertFails("must be a list or a map", Dialect.DOCKER, "{{join . `,`}}", "a");
  }
}
