{{- /* There is no migration job: a starting replica migrates under a lock in the database, and the others wait. */ -}}
{{- $values := .Values -}}
{{- $files := include "kindred.files" . | fromYaml -}}
{{- $scheme := include "kindred.scheme" . -}}
{{- range $component, $roles := include "kindred.deployments" . | fromYaml }}
{{- $own := get $values.roles $component }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ include "kindred.name" $ }}-{{ $component }}
  namespace: {{ $.Release.Namespace | quote }}
  labels:
    {{- include "kindred.labels" $ | nindent 4 }}
    app.kubernetes.io/component: {{ $component }}
spec:
  {{- if not $own.autoscaling.enabled }}
  replicas: {{ $own.replicas }}
  {{- end }}
  progressDeadlineSeconds: {{ add $values.probes.startupSeconds 300 }}
  strategy:
    type: RollingUpdate
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  selector:
    matchLabels:
      {{- include "kindred.selector" $ | nindent 6 }}
      app.kubernetes.io/component: {{ $component }}
  template:
    metadata:
      labels:
        {{- merge (dict "app.kubernetes.io/component" $component) (include "kindred.labels" $ | fromYaml) $values.podLabels | toYaml | nindent 8 }}
      {{- with $values.podAnnotations }}
      annotations:
        {{- toYaml . | nindent 8 }}
      {{- end }}
    spec:
      # A Service named kindred would otherwise add variables that begin as the settings do.
      enableServiceLinks: false
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: {{ add $values.shutdown.delaySeconds $values.shutdown.timeoutSeconds 20 }}
      securityContext:
        {{- toYaml $values.podSecurityContext | nindent 8 }}
      {{- range $field, $value := dict
        "serviceAccountName" $values.serviceAccountName
        "priorityClassName" $values.priorityClassName
        "imagePullSecrets" $values.image.pullSecrets
        "nodeSelector" $own.nodeSelector
        "tolerations" $own.tolerations
        "affinity" $own.affinity }}
      {{- if $value }}
      {{ $field }}: {{ toJson $value }}
      {{- end }}
      {{- end }}
      topologySpreadConstraints:
        {{- range list "kubernetes.io/hostname" "topology.kubernetes.io/zone" }}
        - topologyKey: {{ . }}
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              {{- include "kindred.selector" $ | nindent 14 }}
              app.kubernetes.io/component: {{ $component }}
        {{- end }}
      containers:
        - name: kindred
          {{- with $values.image }}
          image: "{{ .repository }}{{ if .digest }}@{{ .digest }}{{ else }}:{{ .tag | default $.Chart.AppVersion }}{{ end }}"
          imagePullPolicy: {{ .pullPolicy }}
          {{- end }}
          args: [serve, --host, 0.0.0.0, --port, "8080"]
          ports:
            - {name: {{ $scheme }}, containerPort: 8080}
          env:
            - name: KINDRED_ROLES
              value: {{ quote $roles }}
            {{- include "kindred.environment" $ | trim | nindent 12 }}
          startupProbe:
            httpGet: {path: /q/health/live, port: {{ $scheme }}, scheme: {{ upper $scheme }}}
            periodSeconds: 2
            timeoutSeconds: {{ $values.probes.timeoutSeconds }}
            failureThreshold: {{ div $values.probes.startupSeconds 2 }}
          readinessProbe:
            httpGet: {path: /q/health/ready, port: {{ $scheme }}, scheme: {{ upper $scheme }}}
            periodSeconds: {{ $values.probes.periodSeconds }}
            timeoutSeconds: {{ $values.probes.timeoutSeconds }}
            failureThreshold: 2
          livenessProbe:
            httpGet: {path: /q/health/live, port: {{ $scheme }}, scheme: {{ upper $scheme }}}
            periodSeconds: {{ $values.probes.periodSeconds }}
            timeoutSeconds: {{ $values.probes.timeoutSeconds }}
            failureThreshold: 12
          terminationMessagePolicy: FallbackToLogsOnError
          resources:
            {{- toYaml $own.resources | nindent 12 }}
          securityContext:
            runAsNonRoot: true
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            {{- range $volume, $_ := $files }}
            - {name: {{ $volume }}, mountPath: /etc/kindred/{{ $volume }}, readOnly: true}
            {{- end }}
            {{- if $values.storageClaim }}
            - {name: storage, mountPath: /var/lib/kindred/storage}
            {{- end }}
            {{- range $values.extraVolumeMounts }}
            - {{ toJson . }}
            {{- end }}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: {{ quote $values.tmpSize }}}
        {{- range $volume, $mount := $files }}
        - name: {{ $volume }}
          secret:
            secretName: {{ quote $mount.secret }}
            # 0440
            defaultMode: 288
            items:
              {{- range $file, $use := $mount.files }}
              - {key: {{ quote $use.key }}, path: {{ $file }}}
              {{- end }}
        {{- end }}
        {{- with $values.storageClaim }}
        - name: storage
          persistentVolumeClaim: {claimName: {{ quote . }}}
        {{- end }}
        {{- range $values.extraVolumes }}
        - {{ toJson . }}
        {{- end }}
{{- end }}
