tag: Reconciliation
about: Each tenant as a W3C reconciliation service, for OpenRefine and other clients, and the keys that open it.

parameters:
  reconcileKeys.id: {in: path, example: 6f1e9c3a7b2d4058, means: "A key's id"}
  key: {in: path, example: "-", means: "A reconciliation key, which stands in for the bearer token; or a hyphen beside a token"}
  reconcile.queries: {means: "A batch of queries, as JSON"}
  reconcile.query: {means: "A single query: a name, or JSON"}
  reconcile.extend: {means: "A request for data extension, as JSON"}
  reconcile.prefix: {example: ine, means: "What has been typed; without it, all types or properties"}
  reconcile.typePrefix: {name: prefix, example: per, means: "What has been typed; without it, every type"}
  reconcile.propertyPrefix: {name: prefix, example: ema, means: "What has been typed; without it, every property"}
  reconcile.cursor: {type: integer, default: 0, means: "How many suggestions to skip"}
  reconcile.limit: {type: integer, means: "The most results to return"}
  reconcile.type: {example: Person, means: "Only this entity type and those that extend it"}
  reconcile.id: {required: true, example: 4kQz81aB, means: "An entity's id"}

schemas:
  ReconcileKey:
    means: Read-only access to one tenant's reconciliation service.
    required: [name]
    properties:
      id: string
      name: string
      idSource: string A source whose crosswalk values the service gives out in place of entity ids
      url: string The service in version 0.2, to paste into OpenRefine. It holds the key, and is only in the answer that creates it.
      draftUrl: string The same for the 1.0 draft
      createdTime: integer

samples:
  reconciledType: {id: Person, name: Person}
  reconciledCandidate: {id: 3hRw62dN, name: Tomas Duarte, score: 100, match: false, type: [$reconciledType]}
  suggestedEntities: {result: [{id: 4kQz81aB, name: Ines Duarte, notable: [$reconciledType]}]}

routes:
  POST /reltio/tenants/{tenant}/reconcileKeys:
    id: createReconcileKey
    body: {name: Marketing}
    bodySchema: ReconcileKey
    answer:
      id: 6f1e9c3a7b2d4058
      name: Marketing
      url: "https://kindred.example/reconcile/acme/the-key/0.2"
      draftUrl: "https://kindred.example/reconcile/acme/the-key/1.0-draft"
      createdTime: 1741166000000
    answerSchema: ReconcileKey
  GET /reltio/tenants/{tenant}/reconcileKeys:
    id: listReconcileKeys
    answer: [{id: 6f1e9c3a7b2d4058, name: Marketing, createdTime: 1741166000000}]
    answerSchema: ReconcileKey[]
  DELETE /reltio/tenants/{tenant}/reconcileKeys/{id}: {id: revokeReconcileKey, answer: $success, answerSchema: Status}

  GET /reconcile/{tenant}/{key}/0.2:
    id: getReconcileManifest
    note: With queries, query or extend it answers as POST does. The manifest has an ETag, and If-None-Match gets 304.
    takes: [reconcile.queries, reconcile.query, reconcile.extend]
    answer: {versions: ["0.1", "0.2"], name: Kindred (acme), batchSize: 50, defaultTypes: [$reconciledType]}
  POST /reconcile/{tenant}/{key}/0.2:
    id: reconcile
    note: The form has queries, query or extend. More than 50 queries or 1,000 ids get 413.
    body: {queries: '{"q0":{"query":"Duarte, Tomas","type":"Person","limit":3}}'}
    bodyType: application/x-www-form-urlencoded
    answer: {q0: {result: [$reconciledCandidate]}}
  GET /reconcile/{tenant}/{key}/0.2/suggest/entity:
    id: suggestEntities
    takes: [reconcile.prefix, reconcile.type, reconcile.cursor, reconcile.limit]
    answer: $suggestedEntities
  GET /reconcile/{tenant}/{key}/0.2/suggest/type:
    id: suggestTypes
    takes: [reconcile.typePrefix, reconcile.cursor, reconcile.limit]
    answer: {result: [$reconciledType]}
  GET /reconcile/{tenant}/{key}/0.2/suggest/property:
    id: suggestProperties
    takes: [reconcile.propertyPrefix, reconcile.type, reconcile.cursor, reconcile.limit]
    answer: {result: [{id: Email, name: Email}]}
  GET /reconcile/{tenant}/{key}/0.2/flyout/entity:
    id: getEntityFlyout
    note: The key html holds the content of the preview.
    takes: [reconcile.id]
    answer: {id: 4kQz81aB}
    errors: [404]
  GET /reconcile/{tenant}/{key}/0.2/preview:
    id: previewEntity
    takes: [reconcile.id]
    answer: "<!doctype html><html><body><b>Ines Duarte</b></body></html>"
    answerType: text/html
    errors: [404]
  GET /reconcile/{tenant}/{key}/0.2/extend/propose:
    id: proposeProperties
    takes: [reconcile.type, reconcile.limit]
    answer: {type: Person, properties: [{id: Email, name: Email}]}

  GET /reconcile/{tenant}/{key}/1.0-draft:
    id: getDraftManifest
    note: It has an ETag, and If-None-Match gets 304.
    answer: {versions: [1.0-draft], name: Kindred (acme), batchSize: 50, standardizedScore: true}
  POST /reconcile/{tenant}/{key}/1.0-draft/match:
    id: reconcileDraft
    note: More than 50 queries get 413.
    body:
      queries:
        - type: Person
          limit: 3
          conditions:
            - {matchType: name, propertyValue: "Duarte, Tomas"}
            - {matchType: property, propertyId: FirstName, propertyValue: ["T*"], required: true, matchQuantifier: any, matchQualifier: WildcardMatch}
    answer: {results: [{candidates: [$reconciledCandidate]}]}
  POST /reconcile/{tenant}/{key}/1.0-draft/extend:
    id: extendDraft
    note: More than 1,000 ids get 413.
    body: {ids: [4kQz81aB], properties: [{id: LastName, settings: {limit: 1}}]}
    answer: {meta: [{id: LastName, name: LastName}], rows: [{id: 4kQz81aB, properties: [{id: LastName, values: [{str: Duarte}]}]}]}
  GET /reconcile/{tenant}/{key}/1.0-draft/suggest/entity:
    id: suggestDraftEntities
    like: suggestEntities
    takes: [reconcile.prefix, reconcile.type, offset, reconcile.limit]
  GET /reconcile/{tenant}/{key}/1.0-draft/suggest/type:
    id: suggestDraftTypes
    like: suggestTypes
    takes: [reconcile.typePrefix, offset, reconcile.limit]
  GET /reconcile/{tenant}/{key}/1.0-draft/suggest/property:
    id: suggestDraftProperties
    takes: [reconcile.propertyPrefix, reconcile.type, offset, reconcile.limit]
    answer: {result: [{id: Email, name: Email, matchQualifiers: [{id: ExactMatch, name: Exact match}]}]}
  GET /reconcile/{tenant}/{key}/1.0-draft/preview: {id: previewDraftEntity, like: previewEntity}
  GET /reconcile/{tenant}/{key}/1.0-draft/extend/propose: {id: proposeDraftProperties, like: proposeProperties}
