tag: Matching tools
about: Comparators, token classes and cleansers tried on texts. They read no tenant's data.

samples:
  names: [{uri: Names, attributes: [First, Last]}]

routes:
  GET /reltio/tools/matching/comparatorClasses:
    id: listComparatorClasses
    answer: {parametrized: [com.reltio.match.comparator.CustomComparator], notParametrized: [com.reltio.match.comparator.BasicStringComparator]}
    answerSchema: string[]{}
  GET /reltio/tools/matching/matchTokenClasses:
    id: listTokenClasses
    answer: {parametrized: [com.reltio.match.token.CustomMatchToken], notParametrized: [com.reltio.match.token.ExactMatchToken]}
    answerSchema: string[]{}
  POST /reltio/tools/matching/compare:
    id: compareTexts
    body: {first: Ines, second: Inez, fuzzy: true, comparatorClass: {class: com.reltio.match.comparator.DamerauLevenshteinDistance}}
    answer: {first: Ines, second: Inez, fuzzy: true, equals: true, relevance: 0.75}
  POST /reltio/tools/matching/compare/multi:
    id: compareTuples
    body:
      first: {First: Ines, Last: Duarte}
      second: {First: Duarte, Last: Ines}
      multi: $names
      comparatorClasses: [{attribute: Names, class: com.reltio.match.comparator.CrossMultiComparator}]
    answer: {equals: true, relevance: 1.0}
  POST /reltio/tools/matching/matchTokens:
    id: tokeniseTexts
    body: {values: [Ines Duarte], matchTokenClass: {class: com.reltio.match.token.ExactMatchToken}}
    answer: [{value: Ines Duarte, tokens: [ines duarte], total: 1}]
  POST /reltio/tools/matching/matchTokens/multi:
    id: tokeniseTuple
    body:
      values: {First: Ines, Last: Duarte}
      multi: $names
      matchTokenClasses: [{attribute: Names, class: com.reltio.match.token.CrossMultiToken}]
    answer: {tokens: ["duarte:ines"], total: 1}
  POST /reltio/tools/matching/matchTokenIntersections:
    id: intersectTokens
    body: {first: Meyer, second: Meier, matchTokenClass: {class: com.reltio.match.token.SoundexTextMatchToken}}
    answer: {first: Meyer, second: Meier, fuzzy: false, intersections: [M600]}
  POST /reltio/tools/matching/cleansers/cleanse:
    id: cleanseTexts
    body: {values: [Иван], cleanser: {cleanseAdapter: com.reltio.cleanse.impl.TransliterateCleanser}}
    answer: [{value: Иван, cleansedValues: [ivan]}]
  POST /reltio/tools/matching/tokensExplanation:
    id: explainTokens
    note: The body may also have matchGroups and matchingConfiguration.
    body:
      entity: $probe
      model:
        entityTypes: [{uri: ET/Person, attributes: [{uri: ET/Person/attributes/Email, type: String}], matchGroups: [$sameEmail]}]
    answer:
      tokensTotal: 1
      tokens: [inesexampleorg]
      matchGroups: [{uri: ET/Person/matchGroups/SameEmail, operands: [{operandName: and, tokensTotal: 1, tokens: [inesexampleorg]}]}]
