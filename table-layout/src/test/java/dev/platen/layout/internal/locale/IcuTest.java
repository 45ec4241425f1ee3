package dev.platen.layout.internal.locale;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.ibm.icu.util.VersionInfo;
import java.math.BigDecimal;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IcuTest {
  private static final URL JAR =
      VersionInfo.class.getProtectionDomain().getCodeSource().getLocation();
  private static final ClassLoader JDK = ClassLoader.getPlatformClassLoader();
  private static final String LAO = "ພາສາລາວງ່າຍ";

  /** The patterns leave out everything, what minimising removes, all data, and the dictionaries. */
  @ParameterizedTest
  @ValueSource(strings = {".*", ".*(Factory|Shim)", ".*/data/.*", ".*\\.dict"})
  void theJdkTakesOverWhatIcuCannotDo(String missing) {
    Icu icu = without(missing);

    BitSet japanese = new LineBreaks(icu).in("東京。大阪");
    assertTrue(japanese.get(3));
    assertFalse(japanese.get(2));
    assertFalse(new LineBreaks(icu).in("ภาษาไทยง่าย").get(1));
    assertEquals(
        List.of("apa", "Zorn", "äpple"),
        Stream.of("äpple", "Zorn", "apa")
            .sorted(Locales.collation(Locale.forLanguageTag("sv"), icu))
            .toList());
    assertEquals(
        "1.234,50", Locales.numbers(Locale.GERMANY, 2, icu).format(new BigDecimal("1234.5")));
  }

  @Test
  void icuKnowsWhatTheJdkDoesNot() {
    assertTrue(new LineBreaks().in(LAO).get(4));
    assertEquals("12,34,567", Locales.numbers(Locale.forLanguageTag("en-IN"), 0).format(1234567));
  }

  @Test
  void aJarOnTheModulePathServesThoughNothingRequiresIt() throws URISyntaxException {
    Icu found = Icu.onModulePath(Path.of(JAR.toURI()).toString(), JDK);
    Icu absent = Icu.onModulePath("no-such-folder", JDK);

    assertTrue(new LineBreaks(found).in(LAO).get(4));
    assertFalse(new LineBreaks(absent).in(LAO).get(4));
  }

  private static Icu without(String pattern) {
    return new Icu(
        new URLClassLoader(new URL[] {JAR}, JDK) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (name.matches(pattern)) {
              throw new ClassNotFoundException(name);
            }
            return super.findClass(name);
          }

          @Override
          public URL findResource(String name) {
            return name.matches(pattern) ? null : super.findResource(name);
          }
        });
  }
}
