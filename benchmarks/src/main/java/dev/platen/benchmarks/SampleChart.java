package dev.platen.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a chart of 300 templates: a deployment, a service and a config map for 100 programs. */
final class SampleChart {
  private static final int PROGRAMS = 100;

  private static final String HELPERS =
      """
      {{- define "shop.name" -}}
      {{ printf "%s-%s" .root.Release.Name .name | trunc 63 | trimSuffix "-" }}
      {{- end }}
      {{- define "shop.selector" -}}
      app.kubernetes.io/name: {{ .name }}
      app.kubernetes.io/instance: {{ .root.Release.Name }}
      {{- end }}
      {{- define "shop.metadata" -}}
      name: {{ include "shop.name" . }}
      namespace: {{ .root.Release.Namespace | quote }}
      labels:
        {{- include "shop.selector" . | nindent 2 }}
        helm.sh/chart: {{ printf "%s-%s" .root.Chart.Name .root.Chart.Version | replace "+" "_" }}
        {{- tpl (toYaml .root.Values.labels) .root | nindent 2 }}
      {{- end }}
      """;

  private static final String VALUES =
      """
      ## The settings of PROGRAM.
      PROGRAM:
        enabled: true
        replicas: 2
        image: {repository: registry.example/PROGRAM, tag: ""}
        ports:
          - name: http
            port: 8080
          - name: metrics
            port: 9090
        ## Each is added to the container's environment.
        env:
          LOG_LEVEL: info
          PEER: "{{ .Release.Name }}-gateway"
        config:
          cache: {size: 512, seconds: 30}
          features: [search, export]
      """;

  private static final String START =
      """
      {{- $own := .Values.PROGRAM }}
      {{- $scope := dict "root" . "name" "PROGRAM" }}
      {{- if $own.enabled }}
      """;

  private static final String DEPLOYMENT =
      """
      apiVersion: apps/v1
      kind: Deployment
      metadata: {{- include "shop.metadata" $scope | nindent 2 }}
      spec:
        replicas: {{ $own.replicas }}
        selector:
          matchLabels: {{- include "shop.selector" $scope | nindent 6 }}
        template:
          metadata:
            labels: {{- include "shop.selector" $scope | nindent 8 }}
            annotations:
              checksum/config: {{ include (print .Template.BasePath "/PROGRAM/config.yaml") . | sha256sum }}
          spec:
            {{- if semverCompare ">=1.25-0" .Capabilities.KubeVersion.Version }}
            hostUsers: false
            {{- end }}
            containers:
              - name: PROGRAM
                image: "{{ $own.image.repository }}:{{ $own.image.tag | default .Chart.AppVersion }}"
                env:
                  {{- range $name, $value := $own.env }}
                  - name: {{ $name }}
                    value: {{ tpl $value $ | quote }}
                  {{- end }}
                {{- with merge (deepCopy ($own.container | default dict)) .Values.container }}
                {{- toYaml . | nindent 10 }}
                {{- end }}
      """;

  private static final String SERVICE =
      """
      apiVersion: v1
      kind: Service
      metadata: {{- include "shop.metadata" $scope | nindent 2 }}
      spec:
        selector: {{- include "shop.selector" $scope | nindent 4 }}
        ports: {{- toYaml $own.ports | nindent 4 }}
      """;

  private static final String CONFIG =
      """
      apiVersion: v1
      kind: ConfigMap
      metadata: {{- include "shop.metadata" $scope | nindent 2 }}
      data:
        config.yaml: | {{- toYaml $own.config | nindent 4 }}
      """;

  private SampleChart() {}

  static Path write(Path folder) throws IOException {
    var values =
        new StringBuilder(
            """
            labels: {team: shop, release: "{{ .Release.Name }}"}
            container:
              resources: {limits: {cpu: 500m, memory: 1Gi}, requests: {cpu: 0.25}}
              securityContext: {runAsNonRoot: true, capabilities: {drop: [ALL]}}
            """);
    for (int i = 0; i < PROGRAMS; i++) {
      String program = "program" + i;
      Path own = Files.createDirectories(folder.resolve("templates").resolve(program));
      values.append(VALUES.replace("PROGRAM", program));
      Files.writeString(own.resolve("deployment.yaml"), template(DEPLOYMENT, program));
      Files.writeString(own.resolve("service.yaml"), template(SERVICE, program));
      Files.writeString(own.resolve("config.yaml"), template(CONFIG, program));
    }
    Files.writeString(folder.resolve("templates/_helpers.tpl"), HELPERS);
    Files.writeString(folder.resolve("values.yaml"), values);
    Files.writeString(
        folder.resolve("Chart.yaml"),
        "apiVersion: v2\nname: shop\nversion: 1.0.0\nappVersion: v2.1\n");
    return folder;
  }

  private static String template(String body, String program) {
    return (START + body + "{{- end }}\n").replace("PROGRAM", program);
  }
}
