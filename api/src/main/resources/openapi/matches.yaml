tag: Matches
about: Potential matches, groups, matching of records that are not stored, and why two entities match.

parameters:
  queueType: {name: type, means: "Only pairs of this entity type, by name or URI; also read as entityType"}
  queueRule: {name: rule, means: "Only pairs that the match group with this URI holds"}
  queueSource: {name: source, means: "Only pairs of which a side has a record of this source"}
  minScore: {type: number, means: "The lowest matchScore, included"}
  maxScore: {type: number, means: "The highest matchScore, included"}
  pairObjects: {name: returnObjects, type: boolean, default: false, means: "Adds firstObject and secondObject"}
  statisticsSample: {name: sample, type: integer, default: 2000, means: "About how many merges, and how many pairs, to read; up to 20,000"}
  deep: {type: integer, default: 5, means: "Hops through matches of matches; 1 is direct only"}
  transitive: {type: boolean, default: false, means: "Lists indirect matches under the key transitive, and not under the rules of their last hop"}
  forceMatch: {type: boolean, default: false, means: "Works out the first hop now, and stores nothing"}
  limit: {type: integer, default: 200, means: "Another name for max"}
  showObject: {means: "Gives the page that holds the entity with this URI"}
  ruleType: {name: type, means: "Only rules of this type, or whose score reached a threshold of this type"}
  sources: {means: "Only matches with a record of one of these sources, comma-separated"}
  matchFilter: {name: filter, means: "Only matches that pass this filter"}
  anyActiveness: {like: activeness, name: activeness, default: all}
  matchSort: {name: sort, means: "score, relevance, actionLabel, or an attribute as attributes.Name"}
  showPath: {type: boolean, default: true, means: "Adds shortestTransitiveMatchPath"}
  markMatchedValues: {type: boolean, default: false, means: "Adds matchedValues: by rule, the URIs of the values that it reads"}
  groupingRule: {name: rule, required: true, example: ET/Person/matchGroups/Household, means: "The URI of an automatic_grouping rule"}
  show: {type: brief|full, default: brief, means: "full adds the values, documents and versions"}
  documentsFromDatabase: {type: boolean, default: false, means: "Compares the entities as they were when last matched"}
  checkOvercollisionedTokens: {type: boolean, default: true, means: "Leaves phrases that too many entities share out of the intersection"}
  db: {type: boolean, default: false, means: "Adds what was stored when the entity was last matched"}
  hashTokens: {type: boolean, default: false, means: "Shows hashes in place of phrases"}

groups:
  matchSelection: [deep, forceMatch, max200, limit, offset, showObject, ruleType, rules, sources, matchFilter, anyActiveness, matchSort, newestFirst]

schemas:
  Pair:
    means: Two entities that wait for a steward.
    required: [first, firstVersion, second, secondVersion, type, matchRules, matchScore]
    properties:
      first: string An entity's URI
      firstVersion: integer For expectedVersions
      firstObject: Entity
      second: string
      secondVersion: integer
      secondObject: Entity
      type: string
      matchRules: string[] The URIs of the rules that hold, or manual for a steward's mark
      matchScore: number
      relevance: number The highest among its scored rules, and 1 if all are boolean
      createdTime: integer
      negativeRules: string[] The rules that stopped a merge
      heldBecause: TOO_LARGE|AMBIGUOUS The guard that stopped a merge
  PairPage:
    means: A page of the review queue.
    required: [pairs, total]
    properties:
      pairs: Pair[]
      total: integer
      cursor: string? Null on the last page
  Match:
    means: A potential match of an entity.
    required: [object, createdTime, matchScore]
    properties:
      object: Entity
      createdTime: integer
      matchScore: number
      relevance: number
      negativeRules: string[]
      heldBecause: TOO_LARGE|AMBIGUOUS
      matchActionLabel: string In _matches, the label of the threshold that the relevance reached
      label: string The same in _transitiveMatches, which alone has the keys below
      direct: boolean
      matchRules: string[]
      matchRuleSummaries: object[]
      shortestTransitiveMatchPath: object[]
      matchedValues: string[]{}
  Group:
    means: Entities that a grouping rule ties together without merging them.
    required: [matchRule, members]
    properties:
      matchRule: string
      type: string The URI of the grouping type that names the rule
      members: Entity[]
  MatchStatistics:
    means: What the rules have yielded, as things stand.
    required: [merges, potentialMatches, estimated, rules, scores, relevances]
    properties:
      merges: integer
      potentialMatches: integer
      estimated: boolean Whether the lists were scaled up from a sample; the two totals never are
      rules: RuleYield[]
      scores: Bar[] Potential matches by matchScore; the last bar has those above 100 too
      relevances: Bar[] Those that a scored rule holds, by relevance
  RuleYield:
    means: What one rule holds. A merge or pair counts for each of its rules.
    required: [uri, merges, potentialMatches]
    properties:
      uri: string A match group's URI, or manual, or crosswalks
      merges: integer
      potentialMatches: integer
  Bar:
    means: A bar of a histogram, which includes its start.
    required: [from, to, count]
    properties:
      from: number
      to: number
      count: integer
  Verification:
    means: Why two entities match, or do not.
    required: [outcome]
    properties:
      outcome: AUTO_MERGE|POTENTIAL_MATCH|NONE|SAME_ENTITY
      summary: string[] How far the pair got, in sentences
      setAsNotMatch: boolean
      rules: RuleVerdict{} By match group URI
  RuleVerdict:
    means: What one match group makes of a pair.
    properties:
      label: string
      matched: boolean It holds, and the two are candidates
      matchedByDocuments: boolean It holds
      bypassed: boolean
      inactive: string Why it takes no part
      relevance: number
      matchAction: string
      matchActionLabel: string
      matchTokens: TokenList{} Under first, second and intersection
      rule: RuleTrace
      negativeRule: RuleTrace
  TokenList:
    means: Token phrases.
    properties:
      tokens: string[]
      warning: string
  RuleTrace:
    means: A node of a rule with its result. Comparisons are by attribute path.
    properties:
      match: boolean
      relevance: number
      and: RuleTrace[]
      or: RuleTrace[]
      not: RuleTrace[]
      exact: OperandTrace{}
      fuzzy: OperandTrace{}
      exactOrNull: OperandTrace{}
      exactOrAllNull: OperandTrace{}
      notExact: OperandTrace{}
      notExactSame: OperandTrace{}
      notFuzzySame: OperandTrace{}
      multi: OperandTrace{}
      equals: OperandTrace[]
      notEquals: OperandTrace[]
      in: OperandTrace[]
      priorWeight: number In a probabilistic group, the log odds before any evidence, in bits
      weight: number The same after it
      comparisons: OperandTrace[] The evidence of a probabilistic group
  OperandTrace:
    means: The result of one comparison or constraint.
    properties:
      match: boolean
      relevance: number
      ignoreInToken: boolean
      firstValues: string[] With show=full, what it saw
      secondValues: string[]
      attribute: string In a constraint or a probabilistic group
      values: string[] What a constraint lists
      first: boolean Whether a constraint holds on this side
      second: boolean
      name: string In a probabilistic group, like the keys below
      level: string The test that held, or missing
      weight: number In bits
      share: number
  CollisionPage:
    means: Phrases that too many entities share.
    required: [objects]
    properties:
      objects: Collision[]
      cursor: string? Null on the last page
  Collision:
    means: An over-collisioned phrase.
    required: [idsCount, matchRuleLabels]
    properties:
      token: string? Null if today's rules no longer make it
      idsCount: integer
      id_sample: string[]
      matchRuleLabels: string[]

samples:
  household: {matchRule: ET/Person/matchGroups/Household, type: configuration/groupingTypes/Household, members: [$inesInBrief, $tomas]}

routes:
  GET T/potentialMatches:
    id: listPotentialMatches
    note: A pair is left out while one of its sides has changed and waits to be matched again.
    takes: [queueType, queueRule, queueSource, minScore, maxScore, max50, cursor, pairObjects, view]
    answer:
      pairs:
        - first: entities/4kQz81aB
          firstVersion: 2
          second: entities/9aTc55mQ
          secondVersion: 1
          type: ET/Person
          matchRules: [ET/Person/matchGroups/NameAndBirth]
          createdTime: 1741167003000
          matchScore: 60
          relevance: 0.875
      total: 2
    answerSchema: PairPage
  GET T/matchStatistics:
    id: getMatchStatistics
    takes: [entityType, statisticsSample]
    answer:
      merges: 1
      potentialMatches: 2
      estimated: false
      rules: [{uri: ET/Person/matchGroups/SameEmail, merges: 1, potentialMatches: 0}]
      scores: [{from: 60, to: 70, count: 1}]
      relevances: [{from: 0.8, to: 0.9, count: 1}]
    answerSchema: MatchStatistics
  GET T/entities/{id}/_matches:
    id: listMatches
    takes: [matchSelection, transitive, view]
    answer:
      ET/Person/matchGroups/NameAndBirth: [{object: $inez, createdTime: 1741167003000, matchScore: 60, relevance: 0.875, matchActionLabel: Review}]
    answerSchema: Match[]{}
  GET T/entities/{id}/_transitiveMatches:
    id: listTransitiveMatches
    takes: [matchSelection, showPath, markMatchedValues, view]
    answer:
      - object: $inez
        direct: true
        createdTime: 1741167003000
        matchScore: 60
        matchRules: [ET/Person/matchGroups/NameAndBirth]
        relevance: 0.875
        label: Review
        shortestTransitiveMatchPath: [{match: entities/9aTc55mQ, matchRules: [ET/Person/matchGroups/NameAndBirth]}]
    answerSchema: Match[]
  GET T/entities/{id}/_groups: {id: listGroupsOfEntity, takes: [view], answer: [$household], answerSchema: "Group[]"}
  GET T/groupings:
    id: listGroups
    note: A page may be short without being the last, which has a cursor of null.
    takes: [groupingRule, max50, cursor, view]
    answer: {groups: [$household]}
  POST T/entities/_scoredmatches:
    id: scoreMatches
    takes: [rules, max200, offset, view]
    body: [$probe]
    bodySchema: Entity[]
    answer:
      - index: 0
        successful: true
        object: [{uri: entities/4kQz81aB, type: ET/Person, matchScore: 90, matchGroups: [ET/Person/matchGroups/SameEmail]}]
    answerSchema: BatchItem[]
  POST T/entities/_matches:
    id: findMatches
    like: scoreMatches
    answer:
      - index: 0
        successful: true
        object: {ET/Person/matchGroups/SameEmail: [$inesInBrief]}
        relevance: {ET/Person/matchGroups/SameEmail: {entities/4kQz81aB: 1.0}}
  POST T/entities/_verifyMatches:
    id: verifyMatches
    note: Each side is a URI or an entity. firstDocument and secondDocument take match documents instead, and matchGroups takes rules to try.
    takes: [rules, show, documentsFromDatabase, checkOvercollisionedTokens, time]
    body: {first: entities/4kQz81aB, second: entities/9aTc55mQ}
    answer:
      outcome: POTENTIAL_MATCH
      setAsNotMatch: false
      candidatesDiscovery: {globalCandidatesFound: true}
      rules:
        ET/Person/matchGroups/SameEmail: {label: Same e-mail address, matched: false}
        ET/Person/matchGroups/NameAndBirth: {matched: true, relevance: 0.875, matchActionLabel: Review}
    answerSchema: Verification
  GET T/entities/{id}/matchTokens:
    id: getMatchTokens
    takes: [db, hashTokens]
    answer: [{generatedTokens: [{value: inesexampleorg, existsInDB: true, linkedToEntity: true}]}]
  GET T/entities/{id}/matchDocument:
    id: getMatchDocument
    takes: [db]
    answer: [{generatedDocument: {document: {Email: [ines@example.org]}, tokens: [inesexampleorg], version: 2, type: Person}}]
  GET T/entities/{id}/matchTokensDetailed:
    id: explainMatchTokens
    takes: [rules]
    answer:
      tokensTotal: 3
      tokens: [inesexampleorg]
      matchGroups: [{uri: ET/Person/matchGroups/SameEmail, operands: [{operandName: and, tokensTotal: 1, tokens: [inesexampleorg]}]}]
  POST T/entities/_matches/_searchOvercollisioned:
    id: listOvercollisionedTokens
    note: Post the answer's cursor back until it is null.
    body: {pageSize: 100}
    bodyOptional: true
    answer: {objects: []}
    answerSchema: CollisionPage
