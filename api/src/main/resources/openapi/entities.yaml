tag: Entities
about: Writing and reading entities, their values and their crosswalks. The id of a merge's loser leads to the winner.

parameters:
  returnObjects: {type: boolean, default: true, means: "False leaves object out of each item"}
  returnUriOnly: {type: boolean, default: false, means: "True leaves object out of each item"}
  waitForMatch: {type: boolean, default: false, means: "Answers after matching, with each record's final entity"}
  writeOptions: {name: options, means: "Comma-separated: partialOverride, partialOverrideForReference, preserveHidden, updateAttributeUpdateDates, preserveURIs, and the options of a read"}
  time: {type: integer, means: "Shows things as they were at this time, in epoch milliseconds"}
  _byCrosswalk.value: {in: path, example: p-17, means: "The record's key in its source"}
  crosswalkSource: {name: type, default: Reltio, example: CRM, means: "The crosswalk's source, by name, abbreviation or URI"}
  sourceTable: {means: "The crosswalk's table, if it has one"}
  overwriteDefaultCrosswalkValue: {type: boolean, default: false, means: "Takes any crosswalk of source Reltio for the entity's own"}
  path: {in: path, example: FirstName/1x9kq0c7ab2de, means: "An attribute's name and a value's id, continued in the same way for a sub-value"}
  attribute: {name: path, in: path, example: FirstName, means: "An attribute's name, which for a sub-attribute follows the path of its value"}
  Source-System: {in: header, default: Reltio, example: CRM, means: "The source of the crosswalk whose record changes"}
  crosswalkValue: {example: p-17, means: "That crosswalk's value; needed if the entity has several of the source"}
  crosswalkSourceTable: {means: "That crosswalk's table, if it has one"}
  crosswalk: {in: path, example: 3c8k2m4p6r1tv, means: "The last segment of the crosswalk's uri"}
  date: {in: path, type: createDate|updateDate|deleteDate, example: updateDate, means: "The date to set"}

groups:
  underCrosswalk: [Source-System, crosswalkValue, crosswalkSourceTable]

schemas:
  Entity:
    means: A set of source records, with their values pooled. A post needs type; an answer always has uri.
    properties:
      uri: string In a post, the entity to update
      type: string The URI of its entity type; in a post, also the name
      label: string
      secondaryLabel: string
      attributes: AttributeValue[]{} Values by attribute name
      crosswalks: Crosswalk[]
      roles: string[]
      tags: string[]
      startDate: integer? The start of its active period, in epoch milliseconds
      endDate: integer?
      version: integer Only where select names it
      createdBy: string
      createdTime: integer
      updatedBy: string
      updatedTime: integer
  AttributeValue:
    means: One value of an attribute.
    properties:
      value: any Text for a simple attribute; for a nested or reference one, arrays of values by sub-attribute name
      uri: string
      type: string The attribute's URI, on simple values
      label: string On nested and reference values
      ov: boolean Whether survivorship made it operational
      pin: boolean
      ignored: boolean
      lookupCode: string
      lookupRawValue: string
      refEntity: ObjectReference On a reference value, the entity that it shows
      refRelation: ObjectReference On a reference value, the relation to that entity
      ovExplanation: OvExplanation With options=explainOv
  OvExplanation:
    means: Why a value won or lost in survivorship.
    required: [step]
    properties:
      step: string For a loser, the step that put it out; for a winner, the last in which it beat another
      standing: string What the step compared
      rule: object The group and the strategy
      rival: Rival
  Rival:
    means: The value that beat another, or one that it beat.
    required: [uri]
    properties:
      uri: string
      standing: string
  ObjectReference:
    means: Names an entity or relation by URI or by crosswalks.
    properties:
      objectURI: string
      crosswalks: Crosswalk[]
      type: string
      label: string
      directionalLabel: string
  Crosswalk:
    means: The identity of one source record, which is its source, table and value. Dates are ISO 8601.
    properties:
      uri: string
      type: string The source's URI; in a post, also its name or abbreviation
      value: string The record's key in the source
      sourceTable: string
      url: string
      dataProvider: boolean False if it only identifies the object, and owns no values
      contributorProvider: boolean In a post, new crosswalks join this one's contributor
      createDate: string
      updateDate: string
      deleteDate: string From then on its values are not operational
      sourcePublishDate: string
      reltioLoadDate: string
      attributes: string[] The URIs of the values that the record supplied
      ownerType: string In a merge tree, entity or relation
      singleAttributeUpdateDates: string{} Dates by value URI
  BatchItem:
    means: The result for one item of a batch. Items fail alone, and the HTTP status does not show it.
    required: [index, successful]
    properties:
      index: integer The item's place in the request, from 0
      successful: boolean
      uri: string
      object: any What the item wrote or found
      matched: boolean With waitForMatch, false if the wait ran out; the record is stored all the same
      errors: Error
  Change:
    means: One change of an entity.
    required: [type]
    properties:
      type: INSERT_ATTRIBUTE|UPDATE_ATTRIBUTE|DELETE_ATTRIBUTE|PIN_ATTRIBUTE|IGNORE_ATTRIBUTE|UPDATE_TAGS|UPDATE_ROLES|UPDATE_START_DATE|UPDATE_END_DATE
      uri: string The attribute to insert into, or the value to change
      newValue: any
      crosswalk: Crosswalk The record to change; by default the entity's own, of source Reltio

routes:
  POST T/entities:
    id: saveEntities
    errors: [429]
    note: Takes up to 1,000 entities. Each data-provider crosswalk's values are replaced by the posted ones.
    takes: [returnObjects, returnUriOnly, waitForMatch, writeOptions, select, defaultMaxValues, explicitSurvivorshipGroup]
    body: [$record]
    bodySchema: Entity[]
    answer: [{index: 0, successful: true, uri: entities/4kQz81aB, object: $ines}]
    answerSchema: BatchItem[]
  GET T/entities/{id}: {id: getEntity, takes: [time, view], answer: $ines, answerSchema: Entity}
  DELETE T/entities/{id}:
    id: deleteEntity
    errors: [429]
    note: Its history stays. A loser's id is refused, because the call would delete other sources' records too.
    answer: $success
    answerSchema: Status
  POST T/entities/{id}/_get_with_survivorship_rules:
    id: getEntityUnderRules
    takes: [select, options, defaultMaxValues]
    body: {mapping: [{attribute: ET/Person/attributes/FirstName, survivorshipStrategy: LUD}]}
    answer: $ines
    answerSchema: Entity
  GET T/entities/_byCrosswalk/{value}:
    id: findByCrosswalk
    note: The answer has one item, or none.
    takes: [crosswalkSource, sourceTable, view]
    answer: [{index: 0, successful: true, object: $ines}]
    answerSchema: BatchItem[]
  POST T/entities/_byCrosswalk: {id: findByPostedCrosswalk, like: findByCrosswalk, body: {crosswalkValue: p-17}}
  POST T/entities/_byUris:
    id: getEntities
    takes: [view]
    body: {uris: [entities/4kQz81aB, entities/5nVe18kZ], select: "type,label"}
    answer: [$inesInBrief, $rui]
    answerSchema: Entity[]
  POST T/entities/{id}/_update:
    id: updateEntity
    errors: [429]
    takes: [overwriteDefaultCrosswalkValue, view]
    body:
      - type: UPDATE_ATTRIBUTE
        uri: entities/4kQz81aB/attributes/FirstName/1x9kq0c7ab2de
        newValue: {value: Inês}
        crosswalk: {type: SRC/CRM, value: p-17}
      - {type: UPDATE_TAGS, newValue: [reviewed]}
    bodySchema: Change[]
    answer: {uri: entities/4kQz81aB, type: ET/Person, tags: [reviewed], attributes: {FirstName: [{value: Inês, ov: true}]}}
    answerSchema: Entity

  GET T/entities/{id}/attributes/{path}: {id: getValue, takes: [view], answer: $firstName, answerSchema: AttributeValue}
  POST T/entities/{id}/attributes/{path}:
    id: addValues
    errors: [429]
    takes: [attribute, underCrosswalk, view]
    body: [{value: Inês}]
    bodySchema: AttributeValue[]
    answer: [{index: 0, successful: true, object: {type: ET/Person/attributes/FirstName, value: Inês, ov: true}}]
    answerSchema: BatchItem[]
  PUT T/entities/{id}/attributes/{path}:
    id: replaceValue
    errors: [429]
    takes: [underCrosswalk, view]
    body: {value: Inês}
    bodySchema: AttributeValue
    answer: {type: ET/Person/attributes/FirstName, value: Inês, ov: true}
    answerSchema: AttributeValue
  DELETE T/entities/{id}/attributes/{path}: {id: deleteValue, errors: [429], takes: [underCrosswalk], answer: {status: OK}, answerSchema: Status}
  PUT T/entities/{id}/attributes/{path}/pin:
    id: pinValue
    body: {value: true}
    answer: {status: OK, value: Ines, ov: true, pin: true}
    answerSchema: AttributeValue
  PUT T/entities/{id}/attributes/{path}/ignore:
    id: ignoreValue
    like: pinValue
    answer: {status: OK, value: Ines, ov: false, ignored: true}

  POST T/entities/{id}/crosswalks:
    id: addEntityCrosswalks
    errors: [429]
    body: [{type: SRC/Billing, value: b-310}]
    bodySchema: Crosswalk[]
    status: 201
    answer: [{index: 0, successful: true, object: {type: SRC/Billing, value: b-310}}]
    answerSchema: BatchItem[]
  GET T/entities/{id}/crosswalks/{crosswalk}: {id: getEntityCrosswalk, answer: $crosswalk, answerSchema: Crosswalk}
  PUT T/entities/{id}/crosswalks/{crosswalk}:
    id: renameEntityCrosswalk
    errors: [429]
    takes: [view]
    body: {value: p-170}
    answer: {uri: entities/4kQz81aB, type: ET/Person, crosswalks: [{type: SRC/CRM, value: p-170}]}
    answerSchema: Entity
  PUT T/entities/{id}/crosswalks/{crosswalk}/{date}:
    id: dateEntityCrosswalk
    errors: [429]
    note: A value of null clears deleteDate.
    takes: [view]
    body: {value: "2025-04-01T00:00:00Z"}
    answer: {uri: entities/4kQz81aB, type: ET/Person, crosswalks: [{type: SRC/CRM, value: p-17, updateDate: "2025-04-01T00:00:00.000Z"}]}
    answerSchema: Entity
  DELETE T/entities/{id}/crosswalks/{crosswalk}: {id: deleteEntityCrosswalk, errors: [429], answer: $success, answerSchema: Status}
