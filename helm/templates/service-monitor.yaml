{{- $monitor := .Values.metrics.serviceMonitor }}
{{- if $monitor.enabled }}
{{- if not .Values.metrics.token.name }}
{{- fail "metrics.token.name must name the Secret with the token that Prometheus sends" }}
{{- end }}
{{- if and .Values.tlsSecret (not $monitor.tlsConfig) }}
{{- fail "metrics.serviceMonitor.tlsConfig must say how Prometheus checks the certificate of tlsSecret" }}
{{- end }}
{{- $scheme := include "kindred.scheme" . }}
apiVersion: v1
kind: Service
metadata:
  name: {{ include "kindred.name" $ }}-metrics
  namespace: {{ $.Release.Namespace | quote }}
  labels:
    {{- include "kindred.labels" $ | nindent 4 }}
    app.kubernetes.io/component: metrics
spec:
  clusterIP: None
  # A pod that is not ready is the one most worth watching.
  publishNotReadyAddresses: true
  selector:
    {{- include "kindred.selector" . | nindent 4 }}
  ports:
    - {name: {{ $scheme }}, port: 8080, targetPort: {{ $scheme }}}
---
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  name: {{ include "kindred.name" . }}
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- merge (include "kindred.labels" . | fromYaml) $monitor.labels | toYaml | nindent 4 }}
spec:
  selector:
    matchLabels:
      {{- include "kindred.selector" . | nindent 6 }}
      app.kubernetes.io/component: metrics
  podTargetLabels: [app.kubernetes.io/component]
  endpoints:
    - port: {{ $scheme }}
      scheme: {{ $scheme }}
      path: /q/metrics
      interval: {{ $monitor.interval }}
      authorization:
        type: Bearer
        credentials: {{ toJson .Values.metrics.token }}
      {{- with $monitor.tlsConfig }}
      tlsConfig: {{ toJson . }}
      {{- end }}
{{- end }}
