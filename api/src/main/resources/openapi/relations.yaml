tag: Relations
about: Relations between entities. They follow their contributors through merges and unmerges.

parameters:
  relationOptions: {name: options, means: "Comma-separated: partialOverride, updateAttributeUpdateDates, preserveURIs"}
  relationCrosswalk: {like: crosswalk, name: crosswalk, example: 2r5d7f9h4j6ln}

schemas:
  Relation:
    means: A link between two entities, with values and crosswalks of its own.
    properties:
      uri: string
      type: string The URI of its relation type; in a post, also the name
      startObject: ObjectReference
      endObject: ObjectReference
      attributes: AttributeValue[]{} Values by attribute name
      crosswalks: Crosswalk[]
      startDate: integer?
      endDate: integer?
      createdBy: string
      createdTime: integer
      updatedBy: string
      updatedTime: integer

routes:
  POST T/relations:
    id: saveRelations
    errors: [429]
    takes: [returnObjects, returnUriOnly, relationOptions]
    body:
      - type: configuration/relationTypes/LivesAt
        attributes: {Use: [{value: Home}]}
        crosswalks: [{type: SRC/CRM, value: p-17/site-4}]
        startObject: {objectURI: entities/4kQz81aB}
        endObject: {crosswalks: [{type: SRC/CRM, value: site-4}]}
    bodySchema: Relation[]
    answer: [{index: 0, successful: true, uri: relations/8rTn44cD, object: $relation}]
    answerSchema: BatchItem[]
  GET T/relations/{id}: {id: getRelation, answer: $relation, answerSchema: Relation}
  DELETE T/relations/{id}: {id: deleteRelation, errors: [429], answer: $success, answerSchema: Status}
  POST T/relations/{id}/crosswalks: {id: addRelationCrosswalks, errors: [429], like: addEntityCrosswalks}
  GET T/relations/{id}/crosswalks/{crosswalk}: {id: getRelationCrosswalk, takes: [relationCrosswalk], answer: $relationCrosswalk, answerSchema: Crosswalk}
  PUT T/relations/{id}/crosswalks/{crosswalk}:
    id: renameRelationCrosswalk
    errors: [429]
    takes: [relationCrosswalk]
    body: {value: home-17}
    answer: {uri: relations/8rTn44cD, crosswalks: [{type: SRC/CRM, value: home-17}]}
    answerSchema: Relation
  PUT T/relations/{id}/crosswalks/{crosswalk}/{date}:
    id: dateRelationCrosswalk
    errors: [429]
    like: dateEntityCrosswalk
    takes: [relationCrosswalk]
    answer: {uri: relations/8rTn44cD, crosswalks: [{type: SRC/CRM, value: p-17/site-4, updateDate: "2025-04-01T00:00:00.000Z"}]}
    answerSchema: Relation
  DELETE T/relations/{id}/crosswalks/{crosswalk}: {id: deleteRelationCrosswalk, errors: [429], like: deleteEntityCrosswalk, takes: [relationCrosswalk]}
