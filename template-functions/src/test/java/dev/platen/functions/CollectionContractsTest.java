package dev.platen.functions;

import static com.google.common.collect.testing.features.CollectionFeature.ALLOWS_NULL_VALUES;
import static com.google.common.collect.testing.features.CollectionFeature.KNOWN_ORDER;
import static com.google.common.collect.testing.features.CollectionFeature.SUPPORTS_ITERATOR_REMOVE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.ListFeature;
import com.google.common.collect.testing.features.MapFeature;
import dev.platen.functions.internal.json.NilList;
import dev.platen.functions.internal.value.TypedList;
import dev.platen.template.Engine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import junit.framework.TestResult;
import junit.framework.TestSuite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The lists and maps that functions return reach Java code, so they must keep Java's contracts. */
class CollectionContractsTest {
  private static final Engine ENGINE = Engine.builder().with(Dialect.PLATEN).build();

  record Pet(String name) {}

  @Test
  void aTypedList() {
    assertList(
        TypedList::ofStrings, CollectionSize.ANY, ListFeature.GENERAL_PURPOSE, ALLOWS_NULL_VALUES);
  }

  @Test
  void aNilList() {
    assertList(items -> NilList.ofStrings(), CollectionSize.ZERO);
  }

  @Test
  @SuppressWarnings("unchecked")
  void rowsOfTfortools() {
    assertList(
        items -> (List<String>) ENGINE.eval("head . 99", items),
        CollectionSize.ANY,
        ALLOWS_NULL_VALUES);
  }

  /** The second dict has learnt a record's two spellings of a key. */
  @ParameterizedTest
  @ValueSource(strings = {"dict", "pick .", "splitn `,` 0 ``"})
  void aDict(String empty) {
    var generator =
        new TestStringMapGenerator() {
          @Override
          @SuppressWarnings("unchecked")
          protected Map<String, String> create(Map.Entry<String, String>[] entries) {
            var dict = (Map<String, String>) ENGINE.eval(empty, new Pet("Miso"));
            for (Map.Entry<String, String> entry : entries) {
              dict.put(entry.getKey(), entry.getValue());
            }
            return dict;
          }
        };
    assertPasses(
        MapTestSuiteBuilder.using(generator)
            .named("dict")
            .withFeatures(
                CollectionSize.ANY,
                MapFeature.GENERAL_PURPOSE,
                MapFeature.ALLOWS_NULL_KEYS,
                MapFeature.ALLOWS_NULL_VALUES,
                MapFeature.ALLOWS_ANY_NULL_QUERIES,
                KNOWN_ORDER,
                SUPPORTS_ITERATOR_REMOVE)
            .createTestSuite());
  }

  private static void assertList(
      Function<List<String>, List<String>> make, Feature<?>... features) {
    var generator =
        new TestStringListGenerator() {
          @Override
          protected List<String> create(String[] items) {
            return make.apply(new ArrayList<>(Arrays.asList(items)));
          }
        };
    assertPasses(
        ListTestSuiteBuilder.using(generator)
            .named("list")
            .withFeatures(features)
            .createTestSuite());
  }

  private static void assertPasses(TestSuite suite) {
    TestResult result = new TestResult();
    suite.run(result);
    assertTrue(result.runCount() > 0);
    assertEquals(List.of(), Collections.list(result.errors()));
    assertEquals(List.of(), Collections.list(result.failures()));
  }
}
