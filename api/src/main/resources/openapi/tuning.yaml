tag: Tuning
about: Trying match rules on the tenant's data, without changing it.

parameters:
  simulatedType: {name: entityType, means: "Simulates the rebuild of this entity type only"}
  sample: {type: integer, means: "Draws about so many entities and matches each against all; by default all are matched"}
  profiling.id: {in: path, example: 7c1f4e88-2a6b-4d09-b3e5-91d0a4c6f272, means: "The id of a profiling, which is also its task's"}
  truthId: {means: "The truth's column of crosswalk values"}
  truthCluster: {means: "The truth's column of cluster labels"}

schemas:
  SimulationReport:
    means: What a draft would change. It holds no record value.
    required: [mergesGained, mergesLost, potentialMatchesGained, potentialMatchesLost]
    properties:
      mergesGained: integer
      mergesLost: integer Automatic merges of today that the draft would not make
      potentialMatchesGained: integer
      potentialMatchesLost: integer
      potentialMatchesMerged: integer The lost ones whose sides would be one entity
      entitiesBefore: integer
      entitiesAfter: integer
      potentialMatchesBefore: integer
      potentialMatchesAfter: integer
      notes: string[]
      largestEntities: SimulatedEntity[]
      examples: SimulatedPair[]{} By the name of their count, and under stewardDisagreements
      stewards: integer{}{} Under matches and notMatches, how many pairs it wouldMerge, wouldReview and wouldNotMatch
      rules: SimulatedRule[]
  SimulatedEntity:
    means: An entity that new merges would form.
    required: [uri, records, entities]
    properties:
      uri: string
      records: integer
      entities: integer How many of today's it would hold
      members: string[]
  SimulatedPair:
    means: Two entities that a draft judges differently.
    required: [first, second]
    properties:
      first: string
      second: string
      rules: string[]
      outcome: string
  SimulatedRule:
    means: What one rule of a draft would find.
    required: [uri]
    properties:
      uri: string
      label: string
      candidates: integer
      matches: integer
      uniqueMatches: integer Those that no other rule gives
      overcollisionedTokens: integer
      inactive: string Why it would take no part

routes:
  POST T/configuration/_simulate:
    id: simulateConfiguration
    note: >-
      The finished task has currentState.report. For precision and recall, send multipart/form-data with the parts
      configuration and truth, a table of crosswalk values and their clusters.
    takes: [simulatedType, sample, truthId, truthCluster, encoding, separator, headerLine, sheet]
    body: $configuration
    answer: [{like: $started, type: kindred.SimulateConfiguration, name: Simulate a configuration}]
    answerSchema: Task[]
  POST /tools/{tenant}/analyzeMatchRules/v2:
    id: analyzeMatchRules
    note: A model in the body is analysed in place of the saved configuration. Profiling goes on as a task.
    body:
      entityTypes: [ET/Person]
      staticAnalysis: {enabled: true, hideEmptyResults: true}
      profiling: {enabled: true, maxObjectsPerType: 5000, analysisTypes: [{analysisType: matchToken, statistics: [{name: mean}]}]}
    bodyOptional: true
    answer:
      staticAnalysis:
        - entityType: ET/Person
          attributeList: [ET/Person/attributes/Email]
          tokenizationGroups: [{matchGroup: ET/Person/matchGroups/SameEmail, type: automatic, inspectionResults: []}]
          comparatorGroups: [{matchGroup: ET/Person/matchGroups/SameEmail, type: automatic, inspectionResults: []}]
      profiling: {id: 7c1f4e88-2a6b-4d09-b3e5-91d0a4c6f272, status: SCHEDULED}
  GET /tools/{tenant}/analyzeMatchRules/v2/profiling/{id}:
    id: getProfiling
    answer:
      id: 7c1f4e88-2a6b-4d09-b3e5-91d0a4c6f272
      status: COMPLETED
      totalObjectsProcessed: 3
      timedOut: false
      entityTypes:
        - uri: ET/Person
          objectsProcessed: 3
          matchToken:
            projections:
              - {type: SINGLE_MATCH_GROUP, matchGroups: [ET/Person/matchGroups/SameEmail], statistics: [{name: mean, value: 1.0}]}
          inspectionResults: [{id: tooManyTokens, severity: INFO}]
