{{- if .Values.ingress.enabled }}
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: {{ include "shop.name" . }}
spec:
  rules:
    - host: {{ required "an ingress needs a host" .Values.ingress.host }}
  defaultBackend:
    service: {name: {{ include "shop.name" . }}, port: {number: 80}}
{{- end }}
