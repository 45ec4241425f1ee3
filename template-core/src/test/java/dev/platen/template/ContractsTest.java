package dev.platen.template;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.TestCharacterListGenerator;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.testing.EqualsTester;
import com.google.common.testing.NullPointerTester;
import com.google.common.testing.SerializableTester;
import dev.platen.template.spi.ByteStrings;
import dev.platen.template.spi.Values;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import junit.framework.TestResult;
import junit.framework.TestSuite;
import org.junit.jupiter.api.Test;

/** The values and collections that reach the application keep Java's contracts. */
class ContractsTest {
  private static final Values VALUES = Engine.builder().build().values();

  record Empty() {}

  @Test
  void valuesAreEqualJustWhenTheirPartsAre() {
    Supplier<List<Object>> distinct =
        () -> {
          Limits limits = Limits.defaults();
          List<FieldReference> fields = Template.parse("{{.a}}{{.a}}\n{{.a}}").fields();
          return List.of(
              limits,
              limits.withDepth(7),
              limits.withValueSize(7),
              limits.withSteps(7),
              limits.withOutput(7),
              limits.withTimeout(Duration.ofNanos(7)),
              TemplateSource.of("a", "b"),
              TemplateSource.of("a", "c"),
              TemplateSource.of("c", "b"),
              TimeLayout.of("2006"),
              TimeLayout.of("06"),
              fields.get(0),
              fields.get(1),
              Template.parse("{{.b}}").fields().get(0),
              fields.get(0).position(),
              fields.get(1).position(),
              fields.get(2).position(),
              VALUES.int64(1),
              VALUES.int64(2));
        };
    List<Object> first = distinct.get();
    List<Object> second = distinct.get();
    var tester = new EqualsTester();
    for (int i = 0; i < first.size(); i++) {
      tester.addEqualityGroup(first.get(i), second.get(i));
    }
    tester.testEquals();
  }

  @Test
  void aFailureCanBeSerialized() {
    TemplateException failure =
        Templates.failure("{{define `t`}}{{len 1}}{{end}}{{template `t`}}", null);
    TemplateException copy = SerializableTester.reserialize(failure);

    assertEquals(failure.getMessage(), copy.getMessage());
    assertEquals(failure.callers(), copy.callers());
    SerializableTester.reserializeAndAssert(failure.position());
  }

  @Test
  void nullIsRefused() {
    var tester =
        new NullPointerTester()
            .setDefault(String.class, "a")
            .setDefault(FunctionSet.class, FunctionSet.empty())
            .setDefault(ZoneId.class, ZoneOffset.UTC)
            .setDefault(ZonedDateTime.class, ZonedDateTime.parse("2020-01-01T00:00Z"));
    for (Object value :
        List.of(
            Limits.defaults(),
            Engine.builder(),
            TimeLayout.of("a"),
            FunctionSet.of("a", "Help.", () -> 1))) {
      tester.testAllPublicInstanceMethods(value);
    }
    for (Class<?> type :
        List.of(Template.class, TemplateSource.class, FunctionSet.class, ByteStrings.class)) {
      tester.testAllPublicStaticMethods(type);
    }
  }

  @Test
  void anObjectsPropertiesAreAMap() {
    var generator =
        new TestStringMapGenerator() {
          @Override
          @SuppressWarnings("unchecked")
          protected Map<String, String> create(Map.Entry<String, String>[] entries) {
            var map = (Map<String, String>) (Map<?, ?>) VALUES.asMap(new Empty());
            for (Map.Entry<String, String> entry : entries) {
              map.put(entry.getKey(), entry.getValue());
            }
            return map;
          }
        };
    assertPasses(
        MapTestSuiteBuilder.using(generator)
            .named("properties")
            .withFeatures(
                CollectionSize.ANY,
                MapFeature.GENERAL_PURPOSE,
                MapFeature.ALLOWS_NULL_KEYS,
                MapFeature.ALLOWS_NULL_VALUES,
                MapFeature.ALLOWS_ANY_NULL_QUERIES,
                CollectionFeature.KNOWN_ORDER,
                CollectionFeature.SUPPORTS_ITERATOR_REMOVE)
            .createTestSuite());
  }

  @Test
  @SuppressWarnings("unchecked")
  void anArrayIsAListThatCannotBeChanged() {
    var objects =
        new TestStringListGenerator() {
          @Override
          protected List<String> create(String[] items) {
            return (List<String>) (List<?>) VALUES.asList(items.clone());
          }
        };
    var primitives =
        new TestCharacterListGenerator() {
          @Override
          protected List<Character> create(Character[] items) {
            var array = new char[items.length];
            for (int i = 0; i < items.length; i++) {
              array[i] = items[i];
            }
            return (List<Character>) (List<?>) VALUES.asList(array);
          }
        };
    assertPasses(
        ListTestSuiteBuilder.using(objects)
            .named("objects")
            .withFeatures(CollectionSize.ANY, CollectionFeature.ALLOWS_NULL_VALUES)
            .createTestSuite());
    assertPasses(
        ListTestSuiteBuilder.using(primitives)
            .named("primitives")
            .withFeatures(CollectionSize.ANY)
            .createTestSuite());
  }

  private static void assertPasses(TestSuite suite) {
    var result = new TestResult();
    suite.run(result);
    assertTrue(result.runCount() > 0);
    assertEquals(List.of(), Collections.list(result.errors()));
    assertEquals(List.of(), Collections.list(result.failures()));
  }
}
