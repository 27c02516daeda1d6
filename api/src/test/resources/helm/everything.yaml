# Every feature of the chart at once.
image: {repository: registry.example/kindred, tag: "1.2", pullSecrets: [{name: pull}]}
database:
  ca: {name: pg-ca, key: root.pem}
  others: {eu_west: {name: kindred, key: database-url-eu}}
kafka:
  bootstrapServers: a.example:9093,b.example:9093
  securityProtocol: SASL_SSL
  sasl: {mechanism: SCRAM-SHA-512, username: {name: kafka-user}, password: {name: kafka-user}}
  ca: {name: kafka-ca}
  clientCertificateSecret: kafka-client
  properties: {name: kafka-user}
oidc:
  issuer: https://login.example/realms/mdm
  audience: kindred
  clientId: "1234"
  clientSecret: {name: login}
  tenantClaim: "https://example.com/tenant: #1"
  rolesClaim: roles
  ca: {name: login-ca}
tlsSecret: kindred-tls
settings: {KINDRED_MAX_BACKLOG: 5000000, KINDRED_EVENT_RETENTION: 30d, KINDRED_PLUGIN_DIR: /plugins}
shutdown: {delaySeconds: 15, timeoutSeconds: 120}
roles:
  api:
    autoscaling: {enabled: true}
    nodeSelector: {pool: web}
    tolerations: [{key: web, operator: Exists}]
  matcher:
    autoscaling:
      enabled: true
      metrics: [{type: External, external: {metric: {name: kindred_match_backlog}, target: {type: Value, value: "50000"}}}]
ingress: {enabled: true, className: nginx, host: mdm.example, tlsSecret: mdm-tls}
networkPolicy:
  clients: [{namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: ingress}}}]
  monitoring: [{namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: monitoring}}}]
  egress: [{ports: [{port: 5432}, {port: 9093}, {port: 443}]}]
metrics:
  token: {name: kindred}
  serviceMonitor: {enabled: true, labels: {release: prometheus}, tlsConfig: {serverName: kindred.example}}
storageClaim: kindred-files
extraVolumes: [{name: plugins, configMap: {name: plugins}}]
extraVolumeMounts: [{name: plugins, mountPath: /plugins, readOnly: true}]
podLabels: {team: data, app.kubernetes.io/component: ignored}
podAnnotations: {note: "yes"}
priorityClassName: high
serviceAccountName: kindred
