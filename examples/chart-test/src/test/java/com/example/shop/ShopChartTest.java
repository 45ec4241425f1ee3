package com.example.shop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.platen.helm.Chart;
import dev.platen.helm.ChartException;
import dev.platen.helm.Manifest;
import dev.platen.helm.Release;
import dev.platen.helm.ReleaseOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ShopChartTest {
  private static Chart chart;

  @BeforeAll
  static void loadOnce() throws IOException {
    chart = Chart.load(Path.of("shop"));
  }

  @Test
  void hasNoIngressByDefault() {
    Release release = chart.render(Map.of());

    assertEquals(
        List.of("Secret", "Service", "Deployment"),
        release.manifests().stream().map(Manifest::kind).toList());
  }

  @Test
  void runsAsManyReplicasAsAreAskedFor() {
    ReleaseOptions options =
        ReleaseOptions.builder().set("replicas=3").showOnly("templates/deployment.yaml").build();

    Map<?, ?> spec = (Map<?, ?>) chart.render(options).manifests().get(0).data().get("spec");

    assertEquals(3L, spec.get("replicas"));
  }

  @Test
  void refusesAnIngressWithoutAHost() {
    Map<String, ?> values = Map.of("ingress", Map.of("enabled", true));

    ChartException refusal = assertThrows(ChartException.class, () -> chart.render(values));

    assertEquals(ChartException.Kind.REFUSED, refusal.kind());
    assertEquals("an ingress needs a host", refusal.reason());
  }

  @Test
  void theSecretMatchesItsSnapshot() {
    ReleaseOptions options =
        ReleaseOptions.builder().name("demo").seed(1).showOnly("templates/secret.yaml").build();

    assertEquals(
        """
        apiVersion: v1
        kind: Secret
        metadata:
          name: demo-shop
        stringData:
          password: "1baBeg8ZxOqWPqS2"
        """,
        chart.render(options).manifests().get(0).text());
  }
}
