package dev.platen.helm.internal.schema;

import com.google.common.base.Throwables;
import com.networknt.schema.Error;
import com.networknt.schema.ExecutionContext;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaException;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.ValidationLimitExceededException;
import com.networknt.schema.dialect.Dialect;
import com.networknt.schema.dialect.Dialects;
import com.networknt.schema.keyword.AnnotationKeyword;
import com.networknt.schema.path.PathType;
import com.networknt.schema.regex.RegularExpression;
import com.networknt.schema.resource.InputStreamSource;
import dev.platen.functions.internal.regex.Regex;
import dev.platen.helm.internal.base.ChartFault;
import dev.platen.helm.internal.base.ChartFault.Kind;
import dev.platen.template.spi.Values;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** One compiled values.schema.json. It reads no file and fetches nothing. */
final class ValuesSchema {
  private static final int MOST_STEPS = 1_000_000;
  private static final int DEEPEST = 500;

  /** The render on this thread, which pays for the schema's regular expressions. */
  private static final ThreadLocal<Values> PAYER = new ThreadLocal<>();

  private final String name;
  private final Schema schema;

  private ValuesSchema(String name, Schema schema) {
    this.name = name;
    this.schema = schema;
  }

  static ValuesSchema compile(String text, String name, Values values, boolean helm3) {
    return guarded(
        name,
        values,
        () -> {
          JsonNode tree = JsonNodes.parse(text, values);
          SchemaRegistry registry = registry(helm3);
          String draft = draft(tree.path("$schema").asString("")).getId();
          List<Error> faults =
              registry.getSchema(SchemaLocation.of(draft)).validate(tree, ValuesSchema::bound);
          if (!faults.isEmpty()) {
            throw new IllegalArgumentException("it is not a schema: " + line("", faults.get(0)));
          }
          Schema schema = registry.getSchema(SchemaLocation.of("file:///values.schema.json"), tree);
          schema.initializeValidators();
          return new ValuesSchema(name, schema);
        });
  }

  /**
   * Returns a line for each fault. Each starts with the value's path, which starts with these keys.
   */
  List<String> faultsIn(Map<?, ?> data, String keys, Values values) {
    JsonNode tree = JsonNodes.of(data, values);
    var lines = new ArrayList<String>();
    for (Error fault : guarded(name, values, () -> schema.validate(tree, ValuesSchema::bound))) {
      lines.add(line(".Values" + keys, fault));
    }
    return lines;
  }

  private static String line(String start, Error fault) {
    return start + fault.getInstanceLocation().toString().substring(1) + ": " + fault.getMessage();
  }

  private static void bound(ExecutionContext run) {
    run.executionConfig(
        config -> config.maxEvaluationSteps(MOST_STEPS).maxEvaluationDepth(DEEPEST));
  }

  private static <T> T guarded(String name, Values values, Supplier<T> work) {
    PAYER.set(values);
    try {
      return work.get();
    } catch (ValidationLimitExceededException e) {
      throw ChartFault.of(
          Kind.UNSAFE,
          name,
          "checking it takes too many steps, or it refers to itself without end");
    } catch (SchemaException | IllegalArgumentException e) {
      Throwable first = Throwables.getRootCause(e);
      throw ChartFault.of(Kind.CHART, name, String.valueOf(first.getMessage()));
    } catch (StackOverflowError e) {
      throw ChartFault.of(Kind.CHART, name, "it is nested too deeply, or refers to itself");
    } finally {
      PAYER.remove();
    }
  }

  private static SchemaRegistry registry(boolean helm3) {
    SchemaRegistryConfig config =
        SchemaRegistryConfig.builder()
            .locale(Locale.ENGLISH)
            .pathType(PathType.JSON_PATH)
            .preloadSchema(false)
            .regularExpressionFactory(ValuesSchema::goRegex)
            .build();
    return SchemaRegistry.builder()
        .schemaRegistryConfig(config)
        .nodeReader(new JsonNodes(PAYER::get))
        .defaultDialectId(Dialects.getDraft202012().getId())
        .dialectRegistry((id, registry) -> quiet(draft(id)))
        .schemaLoader(
            loader ->
                loader
                    .allow(address -> isWithinReach(address.toString(), helm3))
                    .resourceLoaders(all -> all.add(address -> anything(address.toString()))))
        .build();
  }

  /** The drafts' own schemas come with the validator, and a URN is not fetched by anyone. */
  private static boolean isWithinReach(String address, boolean helm3) {
    if ((!helm3 && address.startsWith("urn:"))
        || address.matches("(https?://json-schema\\.org/|classpath:)draft[-/][\\w/-]+")) {
      return true;
    }
    throw notFetched(address);
  }

  /** Helm 4 takes a URN that it cannot resolve as a schema that allows everything. */
  private static @Nullable InputStreamSource anything(String address) {
    return address.startsWith("urn:")
        ? () -> new ByteArrayInputStream("{}".getBytes(StandardCharsets.UTF_8))
        : null;
  }

  private static Dialect draft(String address) {
    return switch (address.replaceAll("^https?://json-schema\\.org/|#$", "")) {
      case "draft-04/schema" -> Dialects.getDraft4();
      case "draft-06/schema" -> Dialects.getDraft6();
      case "draft-07/schema" -> Dialects.getDraft7();
      case "draft/2019-09/schema" -> Dialects.getDraft201909();
      case "draft/2020-12/schema", "schema", "" -> Dialects.getDraft202012();
      default -> throw notFetched(address);
    };
  }

  /** Has the draft pass over keywords that it lacks, as Helm does. Draft 4's "id" is often one. */
  private static Dialect quiet(Dialect draft) {
    return Dialect.builder(draft)
        .keyword(new AnnotationKeyword("id"))
        .unknownKeywordFactory((keyword, context) -> new AnnotationKeyword(keyword))
        .build();
  }

  private static RegularExpression goRegex(String source) {
    Regex.of(PAYER.get(), source);
    return text -> Regex.of(PAYER.get(), source).matches(PAYER.get(), text);
  }

  private static IllegalArgumentException notFetched(String address) {
    return new IllegalArgumentException(
        "it refers to " + address + ", and Platen fetches nothing; skip schema validation");
  }
}
