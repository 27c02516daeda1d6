tag: Tenants
about: Tokens, tenants and their clients.

parameters:
  clientId: {in: path, example: crm-load-5d1c0b7e92a4f368, means: "A client's id"}
  counts: {type: boolean, default: false, means: "Adds the numbers of entities, records and potential matches by type, which reads every entity"}

schemas:
  TokenRequest:
    means: The keys may also be in the query string, and the client's id and secret in a Basic header.
    properties:
      grant_type: client_credentials|password|refresh_token|authorization_code
      client_id: string
      client_secret: string
      username: string Under the password grant, a client's id
      password: string Under the password grant, its secret
      refresh_token: string
      code: string Under authorization_code, what the OpenID Connect issuer gave the console
      code_verifier: string Under authorization_code, the PKCE verifier
      redirect_uri: string Under authorization_code, the one that the sign-in named
  Token:
    means: A bearer token.
    required: [access_token, token_type, expires_in]
    properties:
      access_token: string
      token_type: string
      expires_in: integer Seconds
      scope: string Constant; roles decide what a token may do
      refresh_token: string Not under client_credentials
      id_token: string The issuer's, for signing out there
  Client:
    means: A caller of one tenant.
    required: [name, roles]
    properties:
      clientId: string
      clientSecret: string Only in the answer that creates the client
      name: string
      roles: string[] Any of reader, writer, steward and admin
      createdTime: integer
  Caller:
    means: Who sent the request.
    required: [user, operator, tenants]
    properties:
      user: string What createdBy and updatedBy will hold
      operator: boolean
      tenants: Membership[]
  Membership:
    means: What a caller may do in one tenant.
    required: [id, roles]
    properties:
      id: string
      roles: reader|writer|steward|admin[] Its own roles, and those that they include
  TenantStatus:
    means: How far background work is behind. The optional keys appear when they have something to say.
    required: [status, eventsQueueSize, matchingQueueSize]
    properties:
      status: Green|Yellow
      eventsQueueSize: integer
      matchingQueueSize: integer
      tokensBehind: boolean Whether some entities were matched under other rules than today's
      behind: StaleType[]
      parked: Troubled Entities that could not be matched
      partlyMatched: Troubled Entities of which a limit kept something out of matching
      ingestStalled: string Why records wait in the tenant's Kafka topic
      inactiveRules: Trouble[]
      flaggedRules: Trouble[]
      entityTypes: TypeCount{} With counts=true, by the type's name
  StaleType:
    means: An entity type that needs a rebuild, and the match groups that have changed.
    required: [entityType, changedRules]
    properties:
      entityType: string
      changedRules: string[]
  Troubled:
    means: How many entities share a kind of trouble, and the first 20.
    required: [count, entities]
    properties:
      count: integer
      entities: Trouble[]
  Trouble:
    means: What is wrong with an entity or a rule.
    required: [uri, reason]
    properties:
      uri: string
      reason: string
  TypeCount:
    means: The size of one entity type.
    required: [entities, records, potentialMatches]
    properties:
      entities: integer
      records: integer
      potentialMatches: integer

samples:
  physical: {tenantName: Acme, matchingConfiguration: {strategy: INCREMENTAL_V2, stripDiacritics: true}}
  savedPhysical:
    tenantId: acme
    tenantName: Acme
    matchingConfiguration: {strategy: INCREMENTAL_V2, tokenCollisionsLimit: 300}
    objectSizeLimits: {maxAttributeValues: 200, maxCrosswalks: 200}

routes:
  POST /oauth/token:
    id: createToken
    body: {grant_type: client_credentials, client_id: crm-load-5d1c0b7e92a4f368, client_secret: the-secret}
    bodySchema: TokenRequest
    bodyType: application/x-www-form-urlencoded
    bodyOptional: true
    answer: {access_token: the-token, token_type: bearer, expires_in: 3600, scope: configuration_api entities_api relations_api}
    answerSchema: Token
    onlyErrors: [401]
    note: A request that is at fault in any other way than its client credentials gets 400, in the shape of 401.
  GET /reltio/me:
    id: getCaller
    answer: {user: crm-load-5d1c0b7e92a4f368, operator: false, tenants: [{id: acme, roles: [reader, writer]}]}
    answerSchema: Caller
  GET /reltio/tenants: {id: listTenants, answer: [acme], answerSchema: "string[]"}
  GET /reltio/tenants/{tenant}: {id: getTenant, answer: $savedPhysical}
  PUT /reltio/tenants/{tenant}:
    id: saveTenant
    note: Missing keys take their defaults, so an empty object is enough. `database` places a new tenant, and cannot be changed.
    body: $physical
    answer: $savedPhysical
  POST /reltio/tenants/{tenant}: {id: configureTenant, like: saveTenant}
  DELETE /reltio/tenants/{tenant}: {id: deleteTenant, answer: $success, answerSchema: Status}
  POST /reltio/tenants/{tenant}/clients:
    id: createClient
    body: {name: CRM load, roles: [writer]}
    bodySchema: Client
    answer: {clientId: crm-load-5d1c0b7e92a4f368, clientSecret: the-secret, name: CRM load, roles: [writer], createdTime: 1741166000000}
    answerSchema: Client
  GET /reltio/tenants/{tenant}/clients:
    id: listClients
    answer: [{clientId: crm-load-5d1c0b7e92a4f368, name: CRM load, roles: [writer], createdTime: 1741166000000}]
    answerSchema: Client[]
  DELETE /reltio/tenants/{tenant}/clients/{clientId}: {id: deleteClient, answer: $success, answerSchema: Status, errors: [404]}
  GET /reltio/permissions/{tenant}: {id: listPermissions, answer: []}
  GET /reltio/status/tenant/{tenant}:
    id: getStatus
    note: The sizes include work in progress, so two zeros mean that everything has settled.
    takes: [counts]
    answer: {status: Green, eventsQueueSize: 0, matchingQueueSize: 0, tokensBehind: false}
    answerSchema: TenantStatus
  GET T/monitoring/balance: {id: getBalance, answer: {}}
