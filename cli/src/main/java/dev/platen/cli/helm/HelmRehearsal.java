package dev.platen.cli.helm;

import dev.platen.cli.io.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Renders a small chart, so that the launcher's class-data archive for charts holds its classes.
 */
final class HelmRehearsal {
  private static final Map<String, String> FILES =
      Map.of(
          ".helmignore", "*.bak\n",
          "Chart.yaml",
              """
              apiVersion: v2
              name: c
              version: 1.0.0
              kubeVersion: ">=1.20-0"
              dependencies: [{name: sub, version: 1.x, condition: sub.on}]
              """,
          "values.yaml", "a: &a {b: [1, x]}\nc: *a\ntext: '{{ .Release.Name }}'\n",
          "values.schema.json",
              """
              {"$schema": "http://json-schema.org/draft-07/schema#", "required": ["a"],
               "properties": {"text": {"type": "string", "pattern": "."}, "a": {"$ref": "#/definitions/a"}},
               "definitions": {"a": {"anyOf": [{"enum": [1]}, {"additionalProperties": {"items": {}}}]}}}
              """,
          "charts/sub/Chart.yaml", "name: sub\nversion: 1.0.0\nappVersion: 2\n",
          "charts/sub/values.schema.json", "{\"type\": \"object\"}",
          "crds/a.yaml", "kind: CustomResourceDefinition\n",
          "templates/a.yaml",
              """
              {{- define "name" }}{{ printf "%s-%d" .Chart.Name (add 1 2) | trunc 63 | lower }}{{ end -}}
              kind: ConfigMap
              metadata: {name: {{ include "name" . | trimSuffix "-" | quote }}}
              data: {{ merge (deepCopy .Values.a) (dict "t" (tpl .Values.text .)) | toYaml | nindent 2 }}
              {{- range $path, $_ := .Files.Glob "crds/*" }}
              # {{ $.Files.Get $path | fromYaml | toJson | b64enc | sha256sum }} {{ base $path }}
              {{- end }}
              {{- if and (.Capabilities.APIVersions.Has "v1") (semverCompare ">1" .Capabilities.KubeVersion.Version) }}
              # {{ regexReplaceAll "a+" (randAlphaNum 4) "" | splitList "," | first | default now | kindOf }}
              {{- end }}
              # {{ with lookup "v1" "Secret" "" "" }}{{ required "" . }}{{ end }}{{ (genCA "ca" 1).Cert | len }}
              """);

  private HelmRehearsal() {}

  public static void main(String[] unused) throws IOException {
    Streams.ofProcess().terminal();
    Path folder = Files.createTempDirectory("platen");
    try {
      for (Map.Entry<String, String> file : FILES.entrySet()) {
        Files.createDirectories(folder.resolve(file.getKey()).resolveSibling(""));
        Files.writeString(folder.resolve(file.getKey()), file.getValue());
      }
      OutputStream nowhere = OutputStream.nullOutputStream();
      HelmCommand.run(
          List.of("demo", folder.toString(), "--set", "n=1", "--include-crds"),
          Streams.of(InputStream.nullInputStream(), nowhere, nowhere));
    } finally {
      try (Stream<Path> all = Files.walk(folder)) {
        for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
