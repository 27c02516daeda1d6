tag: Stewardship
about: Merging, marking, unmerging and erasing. When a decision answers, the review queue is up to date.

parameters:
  uri: {required: true, example: entities/9aTc55mQ, means: "The other entity"}
  stranger: {like: uri, name: uri, example: entities/5nVe18kZ}
  housemate: {like: uri, name: uri, example: entities/3hRw62dN}
  explicitWinner: {means: "The URI of the entity whose id survives; the oldest by default"}
  expectedVersions: {means: "The versions that were on screen, comma-separated, in the order in which the call names the entities"}
  overrideNotMatch: {type: boolean, default: false, means: "With expectedVersions, merges even entities that are marked as not a match"}
  markObjects: {name: returnObjects, type: boolean, default: true, means: "False leaves object out of each mark"}
  contributorURI: {required: true, example: entities/7pLm20cX, means: "The contributor to detach"}
  mergedContributor: {name: contributorURI, means: "Only the merge that brought this contributor in"}

groups:
  merging: [explicitWinner, expectedVersions, overrideNotMatch]

schemas:
  Mark:
    means: A steward's decision about a pair.
    required: [uri, updatedBy, updatedTime]
    properties:
      uri: string The other entity
      updatedBy: string
      updatedTime: integer
      object: Entity
  Unmerged:
    means: The two results of an unmerge, which are marked as not a match.
    required: [a, b]
    properties:
      a: Entity What remains
      b: Entity What left
  MergeTree:
    means: A contributor, and those that have merged into it.
    required: [uri, crosswalks]
    properties:
      uri: string
      crosswalks: Crosswalk[]
      merges: Merge[]
  Merge:
    means: One merge. The tree has its losers, and the evidence has the keys after that.
    required: [time, user]
    properties:
      time: integer
      user: string
      mergeReason: string
      configurationVersion: integer
      mergeRules: string The labels of its rules
      mergeRulesUris: string[]
      relevance: number{} By rule
      losers: MergeTree[]
      contributor: string
      winner: Entity As it was
      loser: Entity
      rules: RuleVerdict{} Their comparison, under the configuration of that day

routes:
  POST T/entities/{id}/_sameAs:
    id: mergeWith
    takes: [uri, merging, view]
    status: 202
    answer: {uri: entities/4kQz81aB, type: ET/Person, crosswalks: [{type: SRC/CRM, value: p-17}, {type: SRC/CRM, value: p-31}]}
    answerSchema: Entity
    errors: [409]
  GET T/entities/{id}/_mergePreview:
    id: previewMerge
    note: It is refused where the merge would be. What rules would then merge with the result is not shown.
    like: mergeWith
    takes: [uri, view]
    status: 200
    errors: []
  POST T/entities/_same:
    id: mergeEntities
    like: mergeWith
    takes: [merging, view]
    body: [entities/4kQz81aB, entities/9aTc55mQ]
    bodySchema: string[]
    errors: [404, 409]
  POST T/entities/_sameAs: {id: mergeEntitiesAsSame, like: mergeEntities}
  POST T/entities/{id}/_notMatch: {id: markNotMatch, takes: [uri, expectedVersions], answer: $success, answerSchema: Status, errors: [409]}
  DELETE T/entities/{id}/_notMatch: {id: liftNotMatch, takes: [stranger], answer: $success, answerSchema: Status}
  GET T/entities/{id}/_notMatch:
    id: listNotMatches
    takes: [markObjects, view]
    answer: [{uri: entities/5nVe18kZ, updatedBy: operator, updatedTime: 1741170100000, object: $rui}]
    answerSchema: Mark[]
  POST T/entities/{id}/_setAMatch: {id: markMatch, like: markNotMatch}
  DELETE T/entities/{id}/_setAMatch: {id: liftMatch, like: liftNotMatch, takes: [housemate]}
  GET T/entities/{id}/_setAMatch:
    id: listManualMatches
    like: listNotMatches
    answer: [{uri: entities/3hRw62dN, updatedBy: operator, updatedTime: 1741170100000, object: $tomas}]

  GET T/entities/{id}/_crosswalkTree:
    id: getMergeTree
    answer:
      uri: entities/4kQz81aB
      crosswalks: [{uri: entities/4kQz81aB/crosswalks/3c8k2m4p6r1tv, type: SRC/CRM, value: p-17, ownerType: entity}]
      merges:
        - time: 1741167003000
          user: matcher
          mergeReason: Merges found by background merge process
          mergeRulesUris: [ET/Person/matchGroups/SameEmail]
          losers: [{uri: entities/7pLm20cX, crosswalks: [{type: SRC/Billing, value: b-204, ownerType: entity}]}]
    answerSchema: MergeTree
  POST T/entities/{id}/_crosswalkTree: {id: getMergeTreeByPost, like: getMergeTree}
  GET T/entities/{id}/_mergeEvidence:
    id: getMergeEvidence
    takes: [mergedContributor, view]
    answer:
      - contributor: entities/7pLm20cX
        time: 1741167003000
        user: matcher
        configurationVersion: 1
        mergeRulesUris: [ET/Person/matchGroups/SameEmail]
        winner: $inesInBrief
        loser: $loser
        rules: {ET/Person/matchGroups/SameEmail: {label: Same e-mail address, matchedByDocuments: true}}
    answerSchema: Merge[]
  POST T/entities/{id}/_unmerge:
    id: unmerge
    takes: [contributorURI, expectedVersions, view]
    answer: {a: $inesInBrief, b: $loser}
    answerSchema: Unmerged
    errors: [409]
  POST T/entities/{id}/_treeUnmerge: {id: unmergeTree, like: unmerge}
  POST T/entities/{id}/_unmergeAllContributors:
    id: unmergeAll
    takes: [expectedVersions]
    answer: [entities/4kQz81aB, entities/7pLm20cX]
    answerSchema: string[]
    errors: [409]
  POST T/entities/_verifyUnmerge:
    id: verifyUnmerge
    note: The body may also have contributors, rules and matchGroups. first is what would remain, and second what would leave.
    body: {entityUri: entities/4kQz81aB, show: brief}
    answer:
      unmerge: false
      first: $inesInBrief
      contributors: []
      details: {contributors: [{uri: entities/4kQz81aB, unmerge: false}, {uri: entities/7pLm20cX, unmerge: false}]}
    errors: [404]
  POST T/entities/{id}/_erase:
    id: eraseEntity
    note: It also takes the id of a deleted entity, and refuses that of a merge's loser.
    answer:
      uri: entities/4kQz81aB
      erasedBy: operator
      erasedTime: 1741170100000
      contributors: [entities/4kQz81aB, entities/7pLm20cX]
      erased: {entityVersions: 4, relationVersions: 1, recordVersions: 3}
      notReached: [{place: kafka, uris: []}, {place: referencedEntities, uris: [entities/2bXw09eF]}]
