greeting: {{ .Values.word }}
