{{/* Short enough for the longest suffix. */}}
{{- define "kindred.name" -}}
{{- ternary .Release.Name (printf "%s-kindred" .Release.Name) (contains "kindred" .Release.Name) | trunc 55 | trimSuffix "-" -}}
{{- end -}}

{{- define "kindred.selector" -}}
app.kubernetes.io/name: kindred
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end -}}

{{- define "kindred.labels" -}}
{{ include "kindred.selector" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
helm.sh/chart: {{ printf "%s-%s" .Chart.Name .Chart.Version | replace "+" "_" }}
{{- end -}}

{{- define "kindred.scheme" -}}
{{ if .Values.tlsSecret }}https{{ else }}http{{ end }}
{{- end -}}

{{/* Each Deployment and the roles of its pods, as YAML. Every role that has work is in exactly one. */}}
{{- define "kindred.deployments" -}}
{{- $api := list "api" -}}
{{- range $role := ternary (list "matcher") (list "matcher" "relay") (empty .Values.kafka.bootstrapServers) -}}
{{- if (get $.Values.roles $role).enabled }}
{{ $role }}: {{ $role }}
{{- else -}}
{{- $api = append $api $role -}}
{{- end -}}
{{- end }}
api: {{ join "," $api }}
{{- end -}}
