tag: History and events
about: What happened to one entity, who did what in a tenant, and the stream of changes.

parameters:
  changeFilter: {name: filter, example: "gt(timestamp,0)", means: "Conditions on user, type and timestamp, or changes(attribute)"}
  showAll: {type: boolean, default: false, means: "Ignores the filter"}
  activityFilter: {name: filter, example: "equals(items.data.type,'ENTITIES_MERGED')", means: "Conditions on timestamp, user, label, description, activityId and the keys of items"}
  maxActivities: {name: max, type: integer, default: 100, means: "The most records to return, up to 1,000"}
  activities.id: {in: path, example: Qe51bb0T, means: "The last segment of the activity's uri"}
  ActivityID: {in: header, example: call-7731, means: "The client's own id for the activity, kept as activityId"}
  after: {type: integer, default: 0, means: "The next of the last answer; 0 starts at the oldest event that is kept"}
  maxEvents: {name: max, type: integer, default: 100, means: "The most events to return, up to 10,000"}
  destination: {means: "The name of a destination, whose filters and payload options then apply"}

schemas:
  HistoryEntry:
    means: One version of an entity.
    required: [type, uri, version]
    properties:
      timestamp: integer Read the entity at this time to see its values
      user: string
      type: string Such as ENTITY_CREATED, ENTITY_CHANGED or ENTITIES_MERGED
      uri: string
      version: integer
      uris: string[] For a merge or an unmerge, the entity and then the others
      matchRules: string[]
      erased: boolean
  Activity:
    means: What one request or merge changed, or what a client posted.
    properties:
      uri: string
      user: string
      timestamp: integer
      label: string
      description: string
      activityId: string
      items: object[]? Each may have objectUri, objectType and data
      erased: boolean
  Event:
    means: A change, as the body of a Kafka message or of an entry in the feed.
    required: [type]
    properties:
      type: string Such as ENTITY_CREATED, ENTITIES_MERGED or RELATIONSHIP_CHANGED
      object: object The entity or relation as the change left it
      uris: string[] The subject first
      uri: string In place of object, under deltas or in a message that was cut down
      deltas: object
      ovChanged: boolean
      matchRules: string[]
      mergeType: string
      configurationVersion: integer
      erased: boolean Consumers are asked to forget the object
      exceededQueueSizeLimit: boolean
  FeedEntry:
    means: An event with its place in the stream.
    required: [sequence, headers, body]
    properties:
      sequence: integer Counts from 1 in commit order
      headers: string{} As in Kafka; eventId tells a repeated delivery
      body: Event Under the format JSON_ZIP_BASE64 it is a text instead
  FeedPage:
    means: A page of the feed.
    required: [events, next]
    properties:
      events: FeedEntry[]
      next: integer What to send as after
      more: boolean Present while there is more to read, which a short page does not rule out

samples:
  changes:
    - {timestamp: 1741167003000, user: matcher, type: ENTITIES_MERGED, uri: entities/4kQz81aB, version: 2, uris: [entities/4kQz81aB, entities/7pLm20cX]}
    - {timestamp: 1741167000000, user: crm-load-5d1c0b7e92a4f368, type: ENTITY_CREATED, uri: entities/4kQz81aB, version: 1}

routes:
  GET T/entities/{id}/_changes:
    id: listChanges
    takes: [changeFilter, showAll, newestFirst, max50, offset]
    answer: $changes
    answerSchema: HistoryEntry[]
  GET T/entities/{id}/_changesWithTotal:
    id: listChangesWithTotal
    like: listChanges
    answer: {changes: $changes, total: 2}
    answerSchema: object
  GET T/activities:
    id: listActivities
    takes: [activityFilter, maxActivities, offset]
    answer:
      - uri: activities/812-0
        user: matcher
        timestamp: 1741167003000
        items: [{objectUri: entities/4kQz81aB, objectType: ET/Person, data: {type: ENTITIES_MERGED, uris: [entities/4kQz81aB, entities/7pLm20cX]}}]
    answerSchema: Activity[]
  POST T/activities:
    id: addActivity
    takes: [ActivityID]
    body: {label: USER_SEARCH, description: Looked up a caller, items: [{objectUri: entities/4kQz81aB}]}
    bodySchema: Activity
    answer: {uri: activities/Qe51bb0T}
    answerSchema: Activity
  GET T/activities/{id}:
    id: getActivity
    answer: {uri: activities/Qe51bb0T, user: operator, timestamp: 1741170100000, label: USER_SEARCH, items: [{objectUri: entities/4kQz81aB}]}
    answerSchema: Activity
  GET T/_events:
    id: listEvents
    takes: [after, maxEvents, destination]
    answer:
      events:
        - sequence: 1
          headers: {eventId: 4kQz81aB-1, tenantId: acme, eventType: ENTITY_CREATED, sourceObjectUri: entities/4kQz81aB, objectVersion: "1"}
          body: {type: ENTITY_CREATED, object: $inesInBrief}
      next: 1
    answerSchema: FeedPage
    errors: [410]
