apiVersion: v2
name: kindred
description: A multi-tenant match-and-merge server for master data
type: application
version: 0.1.0
appVersion: 0.1.0-SNAPSHOT
kubeVersion: ">=1.25.0-0"
keywords: [master-data, entity-resolution, deduplication]
annotations:
  licenses: Apache-2.0
