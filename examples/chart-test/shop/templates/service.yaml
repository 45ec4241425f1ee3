apiVersion: v1
kind: Service
metadata:
  name: {{ include "shop.name" . }}
spec:
  selector: {app: {{ include "shop.name" . }}}
  ports: [{port: 80}]
