{{- $policy := .Values.networkPolicy }}
{{- if $policy.enabled }}
{{- if and .Values.metrics.serviceMonitor.enabled (not $policy.monitoring) }}
{{- fail "networkPolicy.monitoring must name Prometheus's pods, or the ServiceMonitor cannot reach the matcher and the relay" }}
{{- end }}
{{- range $component, $_ := include "kindred.deployments" . | fromYaml }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: {{ include "kindred.name" $ }}-{{ $component }}
  namespace: {{ $.Release.Namespace | quote }}
  labels:
    {{- include "kindred.labels" $ | nindent 4 }}
spec:
  podSelector:
    matchLabels:
      {{- include "kindred.selector" $ | nindent 6 }}
      app.kubernetes.io/component: {{ $component }}
  policyTypes: [Ingress{{ if $policy.egress }}, Egress{{ end }}]
  {{- if or (eq $component "api") $policy.monitoring }}
  ingress:
    {{- if eq $component "api" }}
    - ports: [{port: 8080, protocol: TCP}]
      {{- with $policy.clients }}
      from: {{ toJson . }}
      {{- end }}
    {{- end }}
    {{- with $policy.monitoring }}
    - ports: [{port: 8080, protocol: TCP}]
      from: {{ toJson . }}
    {{- end }}
  {{- end }}
  {{- with $policy.egress }}
  egress:
    - ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
    {{- range . }}
    - {{ toJson . }}
    {{- end }}
  {{- end }}
{{- end }}
{{- end }}
