apiVersion: v1
kind: Service
metadata:
  name: {{ include "kindred.name" $ }}
  namespace: {{ $.Release.Namespace | quote }}
  labels:
    {{- include "kindred.labels" $ | nindent 4 }}
    app.kubernetes.io/component: api
  {{- with .Values.service.annotations }}
  annotations:
    {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  type: {{ .Values.service.type }}
  selector:
    {{- include "kindred.selector" . | nindent 4 }}
    app.kubernetes.io/component: api
  ports:
    {{- $scheme := include "kindred.scheme" . }}
    - {name: {{ $scheme }}, port: {{ .Values.service.port }}, targetPort: {{ $scheme }}, appProtocol: {{ $scheme }}}
