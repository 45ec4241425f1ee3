apiVersion: v1
kind: Secret
metadata:
  name: {{ include "shop.name" . }}
stringData:
  password: {{ randAlphaNum 16 | quote }}
