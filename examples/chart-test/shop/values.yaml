replicas: 1
image: registry.example/shop
ingress:
  enabled: false
  host: ""
