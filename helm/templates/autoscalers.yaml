{{- range $component, $_ := include "kindred.deployments" . | fromYaml }}
{{- with (get $.Values.roles $component).autoscaling }}
{{- if .enabled }}
{{- if gt (int .minReplicas) (int .maxReplicas) }}
{{- fail (printf "roles.%s.autoscaling: minReplicas is above maxReplicas" $component) }}
{{- end }}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: {{ include "kindred.name" $ }}-{{ $component }}
  namespace: {{ $.Release.Namespace | quote }}
  labels:
    {{- include "kindred.labels" $ | nindent 4 }}
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: {{ include "kindred.name" $ }}-{{ $component }}}
  minReplicas: {{ .minReplicas }}
  maxReplicas: {{ .maxReplicas }}
  # A JVM that has just started is busy compiling, which is no reason for yet another.
  behavior:
    scaleUp: {stabilizationWindowSeconds: 120}
  metrics:
    - type: Resource
      resource: {name: cpu, target: {type: Utilization, averageUtilization: {{ .cpuPercent }}}}
    {{- range .metrics }}
    - {{ toJson . }}
    {{- end }}
{{- end }}
{{- end }}
{{- end }}
