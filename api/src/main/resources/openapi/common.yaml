# What all areas share. The class kindred.api.openapi.Catalogue explains the format of these files.

parameters:
  tenant: {in: path, example: acme, means: "The tenant's id"}
  entities.id: {in: path, example: 4kQz81aB, means: "An entity's id"}
  relations.id: {in: path, example: 8rTn44cD, means: "A relation's id"}
  select: {means: "The fields to return, comma-separated, such as label,attributes.Address.City; all by default"}
  options: {means: "Comma-separated: ovOnly, nonOvOnly, sendHidden, explainOv, showEndDatedReferenceAttributes"}
  defaultMaxValues: {type: integer, means: "The most values to return of each attribute; all by default"}
  explicitSurvivorshipGroup: {means: "The name or URI of the survivorship group that chooses the operational values"}
  offset: {type: integer, default: 0, means: "How many results to skip"}
  max50: {name: max, type: integer, default: 50, means: "The most results to return"}
  max200: {name: max, type: integer, default: 200, means: "The most matches to return"}
  newestFirst: {name: order, type: asc|desc, default: desc, means: "The direction of the order"}
  cursor: {means: "The cursor of the page before"}
  rules: {means: "The URIs of the match groups to use, comma-separated; all by default"}
  entityType: {example: Person, means: "Only this entity type, by name or URI"}

groups:
  view: [select, options, defaultMaxValues, explicitSurvivorshipGroup]

errors:
  400:
    name: BadRequest
    means: Bad input, or a feature that Kindred lacks (9008). Nothing was stored.
    example: {severity: Error, errorCode: 127, errorMessage: The tenant does not exist, errorDetailMessage: The tenant does not exist}
  401:
    name: Unauthorized
    means: The token or the credentials are missing, wrong, expired or revoked.
    schema: OAuthError
    example: {error: invalid_token, error_description: The token has expired}
  403:
    name: Forbidden
    means: The caller lacks the role in x-required-role, or belongs to another tenant.
    example: {severity: Error, errorCode: 804, errorMessage: "This call needs the role 'admin' in the tenant in the URL", errorDetailMessage: "This call needs the role 'admin' in the tenant in the URL"}
  404:
    name: NotFound
    means: The object does not exist.
    example: {severity: Error, errorCode: 101, errorMessage: Object with id=entities/9zzzzzzz not found, errorDetailMessage: Object with id=entities/9zzzzzzz not found}
  409:
    name: MovedOn
    means: An entity has changed since expectedVersions was read (9009), the rules to undo are still in force (9050), or a restore meets what exists (9092). Nothing was stored.
    example: {severity: Error, errorCode: 9009, errorMessage: The entities have changed, errorDetailMessage: The entities have changed, current: [$ines]}
  410:
    name: Purged
    means: Retention has removed events that the reader has not had.
    example: {severity: Error, errorCode: 9030, errorMessage: The oldest event left is 5001, errorDetailMessage: The oldest event left is 5001}
  412:
    name: StaleConfiguration
    means: Someone else has saved since the version that If-Match or If-Unmodified-Since names.
    example: {severity: Error, errorCode: 412, errorMessage: The configuration has changed, errorDetailMessage: The configuration has changed}
  429:
    name: OverLimit
    means: The tenant's match backlog (9075) or write rate (9076) is over its limit. Nothing was stored; send the same again later.
    headers:
      Retry-After: {description: The seconds to wait, schema: {type: integer}}
    example: {severity: Error, errorCode: 9076, errorMessage: "The tenant has passed its limit of 500 records a second; nothing was stored, try again in 2 s", errorDetailMessage: "The tenant has passed its limit of 500 records a second; nothing was stored, try again in 2 s"}
  default:
    name: Refusal
    means: Any other failure, such as 413 for a body over 50 MB. After 429 or 503, try again.
    example: {severity: Error, errorCode: 2001, errorMessage: The database cannot be reached, errorDetailMessage: The database cannot be reached}

schemas:
  Error:
    means: A failure of a call, or of one item of a batch. No message quotes a record value.
    required: [severity, errorCode, errorMessage, errorDetailMessage]
    properties:
      severity: string Always Error
      errorCode: integer The cause; codes from 9001 up are Kindred's own
      errorMessage: string
      errorDetailMessage: string
      problems: Problem[] Every fault of a document that is checked as a whole
      current: Entity[] With code 9009, the entities as they are now
  Problem:
    means: One fault in a document.
    required: [errorCode, path, message]
    properties:
      errorCode: integer
      path: string A JSON path
      message: string
  OAuthError:
    means: A failure of authentication, in the terms of OAuth 2.0.
    required: [error]
    properties:
      error: string Such as invalid_token, invalid_client or invalid_grant
      error_description: string
  Status:
    means: The answer of a call that has nothing else to say.
    required: [status]
    properties:
      status: string
  Total:
    means: A count.
    required: [total]
    properties:
      total: integer

samples:
  success: {status: success}
