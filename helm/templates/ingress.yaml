{{- if .Values.ingress.enabled }}
{{- $ingress := .Values.ingress }}
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: {{ include "kindred.name" $ }}
  namespace: {{ $.Release.Namespace | quote }}
  labels:
    {{- include "kindred.labels" $ | nindent 4 }}
  annotations:
    {{- $backend := dict "nginx.ingress.kubernetes.io/backend-protocol" (include "kindred.scheme" . | upper) }}
    {{- merge dict $ingress.annotations $backend | toYaml | nindent 4 }}
spec:
  {{- with $ingress.className }}
  ingressClassName: {{ quote . }}
  {{- end }}
  {{- with $ingress.tlsSecret }}
  tls:
    - {hosts: [{{ quote $ingress.host }}], secretName: {{ quote . }}}
  {{- end }}
  rules:
    - host: {{ quote $ingress.host }}
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: {{ include "kindred.name" . }}
                port: {name: {{ include "kindred.scheme" . }}}
{{- end }}
