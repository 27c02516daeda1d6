{{/* The settings that are written out, as YAML. An empty one is left out. */}}
{{- define "kindred.plainSettings" -}}
{{- $ingress := .Values.ingress -}}
{{- $ingressUrl := printf "%s://%s" (ternary "http" "https" (empty $ingress.tlsSecret)) $ingress.host -}}
KINDRED_JAVA_OPTS: {{ .Values.javaOptions | quote }}
KINDRED_LOG_FORMAT: {{ .Values.logFormat | quote }}
KINDRED_PUBLIC_URL: {{ .Values.publicUrl | default (ternary $ingressUrl "" $ingress.enabled) | quote }}
KINDRED_DATABASE_WAIT: {{ div .Values.probes.startupSeconds 2 }}s
KINDRED_SHUTDOWN_DELAY: {{ int .Values.shutdown.delaySeconds }}s
KINDRED_SHUTDOWN_TIMEOUT: {{ int .Values.shutdown.timeoutSeconds }}s
KINDRED_STORAGE_DIR: {{ ternary "" "/var/lib/kindred/storage" (empty .Values.storageClaim) | quote }}
KINDRED_KAFKA_BOOTSTRAP_SERVERS: {{ .Values.kafka.bootstrapServers | quote }}
KINDRED_KAFKA_SECURITY_PROTOCOL: {{ .Values.kafka.securityProtocol | quote }}
KINDRED_KAFKA_SASL_MECHANISM: {{ .Values.kafka.sasl.mechanism | quote }}
KINDRED_OIDC_ISSUER: {{ .Values.oidc.issuer | quote }}
KINDRED_OIDC_AUDIENCE: {{ .Values.oidc.audience | quote }}
KINDRED_OIDC_CLIENT_ID: {{ .Values.oidc.clientId | quote }}
KINDRED_OIDC_TENANT_CLAIM: {{ .Values.oidc.tenantClaim | quote }}
KINDRED_OIDC_ROLES_CLAIM: {{ .Values.oidc.rolesClaim | quote }}
{{- end -}}

{{/* The settings whose values are in Secrets. */}}
{{- define "kindred.secretSettings" -}}
KINDRED_ADMIN_TOKEN: {{ toJson .Values.adminToken }}
KINDRED_METRICS_TOKEN: {{ toJson .Values.metrics.token }}
KINDRED_KAFKA_SASL_USERNAME: {{ toJson .Values.kafka.sasl.username }}
KINDRED_KAFKA_SASL_PASSWORD: {{ toJson .Values.kafka.sasl.password }}
KINDRED_OIDC_CLIENT_SECRET: {{ toJson .Values.oidc.clientSecret }}
KINDRED_DATABASE_URL: {{ toJson .Values.database.url }}
{{- range $name, $reference := .Values.database.others }}
KINDRED_DATABASE_URL_{{ upper $name }}: {{ toJson $reference }}
{{- end }}
{{- end -}}

{{/* The Secrets that are mounted under /etc/kindred, and for each file its key and the setting that names it. */}}
{{- define "kindred.files" -}}
{{- with .Values.tlsSecret }}
tls:
  secret: {{ quote . }}
  files:
    tls.crt: {key: tls.crt, setting: KINDRED_TLS_CERTIFICATE}
    tls.key: {key: tls.key, setting: KINDRED_TLS_KEY}
{{- end }}
{{- with .Values.kafka.clientCertificateSecret }}
kafka-client:
  secret: {{ quote . }}
  files:
    tls.crt: {key: tls.crt, setting: KINDRED_KAFKA_TLS_CERTIFICATE}
    tls.key: {key: tls.key, setting: KINDRED_KAFKA_TLS_KEY}
{{- end }}
{{- range list
  (list "database-ca" .Values.database.ca "ca.crt" "")
  (list "kafka-ca" .Values.kafka.ca "ca.crt" "KINDRED_KAFKA_TLS_CA")
  (list "kafka-properties" .Values.kafka.properties "client.properties" "KINDRED_KAFKA_PROPERTIES")
  (list "oidc-ca" .Values.oidc.ca "ca.crt" "KINDRED_OIDC_CA") }}
{{- if (index . 1).name }}
{{ index . 0 }}:
  secret: {{ (index . 1).name | quote }}
  files:
    {{ index . 2 }}: {key: {{ (index . 1).key | quote }}, setting: {{ index . 3 | quote }}}
{{- end }}
{{- end }}
{{- end -}}

{{- define "kindred.environment" -}}
{{- $plain := include "kindred.plainSettings" . | fromYaml -}}
{{- range $volume, $mount := include "kindred.files" . | fromYaml -}}
{{- range $file, $use := $mount.files -}}
{{- if $use.setting }}{{ $_ := set $plain $use.setting (printf "/etc/kindred/%s/%s" $volume $file) }}{{ end -}}
{{- end -}}
{{- end -}}
{{- range $name, $value := .Values.settings -}}
{{- if or (hasKey $plain $name) (eq $name "KINDRED_ROLES") -}}
{{- fail (printf "settings.%s: the chart has a value of its own for this setting" $name) -}}
{{- end -}}
{{/* As JSON, a large number keeps its digits. */}}
{{- $_ := set $plain $name (ternary $value (toJson $value) (kindIs "string" $value)) -}}
{{- end -}}
{{- range $name, $value := $plain -}}
{{- if $value }}
- name: {{ $name }}
  value: {{ quote $value }}
{{- end -}}
{{- end -}}
{{- range $name, $reference := include "kindred.secretSettings" . | fromYaml -}}
{{- if $reference.name }}
- name: {{ $name }}
  valueFrom:
    secretKeyRef: {{ toJson $reference }}
{{- end -}}
{{- end -}}
{{- end -}}
