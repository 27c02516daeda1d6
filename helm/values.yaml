# The chart holds no secret. Each {name, key} below points into a Secret of the release's namespace,
# and an optional one is off while its name is empty.

image:
  repository: kindred
  # Empty means the chart's appVersion. A digest takes the tag's place.
  tag: ""
  digest: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

adminToken: {name: kindred, key: admin-token}

database:
  url: {name: kindred, key: database-url}
  # Mounted as /etc/kindred/database-ca/ca.crt, for the URL's sslrootcert.
  ca: {name: "", key: ca.crt}
  # Further databases by name, such as  eu: {name: kindred, key: database-url-eu}
  others: {}

kafka:
  # Empty means no Kafka, and then no relay is deployed.
  bootstrapServers: ""
  securityProtocol: ""
  sasl:
    mechanism: ""
    username: {name: "", key: username}
    password: {name: "", key: password}
  ca: {name: "", key: ca.crt}
  # A Secret of type kubernetes.io/tls.
  clientCertificateSecret: ""
  # A file of further client properties.
  properties: {name: "", key: client.properties}

oidc:
  issuer: ""
  audience: ""
  clientId: ""
  clientSecret: {name: "", key: client-secret}
  tenantClaim: ""
  rolesClaim: ""
  ca: {name: "", key: ca.crt}

# A Secret of type kubernetes.io/tls. With it the pods speak HTTPS only.
tlsSecret: ""

# Where users reach the server. Empty means the ingress's host, if there is one.
publicUrl: ""
logFormat: json
javaOptions: -XX:MaxRAMPercentage=70 -XX:+ExitOnOutOfMemoryError

# Further settings that are no secrets, such as  KINDRED_MAX_BACKLOG: 500000
settings: {}

shutdown:
  # A pod that must stop goes on serving until Services have let go of it, and then finishes the work in hand.
  delaySeconds: 10
  timeoutSeconds: 30

probes:
  # How long a start may take, migrations included. Half of it may go to waiting for the database.
  startupSeconds: 600
  periodSeconds: 5
  timeoutSeconds: 5

# A Deployment for each role. The api pods take over a role that is not enabled.
roles:
  api:
    replicas: 2
    resources:
      requests: {cpu: 500m, memory: 1536Mi}
      limits: {memory: 1536Mi}
    autoscaling: {enabled: false, minReplicas: 2, maxReplicas: 8, cpuPercent: 70, metrics: []}
    nodeSelector: {}
    tolerations: []
    affinity: {}
  matcher:
    enabled: true
    replicas: 2
    resources:
      requests: {cpu: "1", memory: 2Gi}
      limits: {memory: 2Gi}
    autoscaling: {enabled: false, minReplicas: 2, maxReplicas: 4, cpuPercent: 70, metrics: []}
    nodeSelector: {}
    tolerations: []
    affinity: {}
  relay:
    enabled: true
    replicas: 1
    resources:
      requests: {cpu: 250m, memory: 1Gi}
      limits: {memory: 1Gi}
    autoscaling: {enabled: false, minReplicas: 1, maxReplicas: 3, cpuPercent: 70, metrics: []}
    nodeSelector: {}
    tolerations: []
    affinity: {}

disruptionBudget:
  enabled: true
  maxUnavailable: 1

service:
  type: ClusterIP
  port: 8080
  annotations: {}

ingress:
  enabled: false
  className: ""
  host: ""
  tlsSecret: ""
  # These let large uploads and long answers through ingress-nginx; the server has limits of its own.
  # Another controller needs its equivalents.
  annotations:
    nginx.ingress.kubernetes.io/proxy-body-size: "0"
    nginx.ingress.kubernetes.io/proxy-request-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-read-timeout: "3600"
    nginx.ingress.kubernetes.io/proxy-send-timeout: "3600"

networkPolicy:
  enabled: true
  # Peers that may call the api pods. Empty means everyone.
  clients: []
  # Peers that may scrape every pod. Nobody else reaches matcher and relay pods.
  monitoring: []
  # Rules for PostgreSQL, Kafka and the OIDC issuer. With any, all else but DNS is closed.
  egress: []

metrics:
  token: {name: "", key: metrics-token}
  serviceMonitor:
    enabled: false
    interval: 30s
    labels: {}
    # Needed with tlsSecret.
    tlsConfig: {}

# The size of /tmp, the only place that a pod writes to.
tmpSize: 2Gi
# A ReadWriteMany claim for the files of external match.
storageClaim: ""
# For plug-ins, with KINDRED_PLUGIN_DIR under settings.
extraVolumes: []
extraVolumeMounts: []

podSecurityContext:
  runAsNonRoot: true
  runAsUser: 10001
  runAsGroup: 10001
  fsGroup: 10001
  fsGroupChangePolicy: OnRootMismatch
  seccompProfile: {type: RuntimeDefault}
podAnnotations: {}
podLabels: {}
priorityClassName: ""
serviceAccountName: ""
