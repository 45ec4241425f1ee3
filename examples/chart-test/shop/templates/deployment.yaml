apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ include "shop.name" . }}
spec:
  replicas: {{ .Values.replicas }}
  selector:
    matchLabels: {app: {{ include "shop.name" . }}}
  template:
    metadata:
      labels: {app: {{ include "shop.name" . }}}
    spec:
      containers:
        - name: shop
          image: {{ .Values.image }}:{{ .Chart.AppVersion }}
