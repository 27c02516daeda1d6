tag: Search
about: Finding and counting entities and relations by a filter. Where a body has a parameter too, the query string wins.

parameters:
  filter: {example: "equals(attributes.FirstName,'Ines')", means: "Conditions in the filter language; everything passes by default"}
  relationFilter: {like: filter, name: filter, example: "equals(startObject,'entities/4kQz81aB')"}
  activeness: {type: active|all|not_active, default: active, means: "Which objects count, by their active period"}
  searchOptions: {name: options, means: "Comma-separated: searchByOv, under which the search sees only operational values, and the options of a read"}
  sort: {means: "The property to sort by; the order of creation by default"}
  order: {type: asc|desc, default: asc, means: "The direction of the sort"}
  maxFound: {name: max, type: integer, default: 50, means: "The most results to return; with offset, up to 10,000"}
  maxScanned: {name: max, type: integer, default: 100, means: "The most objects in this page"}
  facet: {required: true, example: type, means: "The properties whose values are counted, comma-separated; up to 50"}
  pageSize: {type: integer, default: 100, means: "The most values of each property"}
  pageNo: {type: integer, default: 1, means: "Which page of values, from 1"}
  from: {type: number, default: 0, means: "The lowest score"}
  to: {type: number, default: 100, means: "The highest score"}
  bars: {type: integer, default: 10, example: 2, means: "The number of bars"}

groups:
  found: [filter, activeness, searchOptions]
  foundRelations: [relationFilter, activeness, searchOptions]
  page: [sort, order, offset, maxFound]

schemas:
  SearchRequest:
    means: The parameters of a search, as a body. An empty value is absent.
    properties:
      filter: string
      activeness: string
      options: string
      select: string
      defaultMaxValues: integer
      sort: string
      order: string
      offset: integer
      max: integer
      cursor: ScanCursor In a scan, that of the answer before
  ScanCursor:
    means: A place in a scan. It does not expire.
    required: [value]
    properties:
      value: string
  EntityScan:
    means: A page of a scan.
    required: [cursor]
    properties:
      cursor: ScanCursor
      objects: Entity[] Absent at the end
  RelationScan:
    means: A page of a scan.
    required: [cursor]
    properties:
      cursor: ScanCursor
      objects: Relation[] Absent at the end

routes:
  GET T/entities:
    id: listEntities
    takes: [found, page, select, defaultMaxValues, explicitSurvivorshipGroup]
    answer: [$ines]
    answerSchema: Entity[]
  GET T/entities/_search: {id: searchEntities, like: listEntities}
  POST T/entities/_search:
    id: searchEntitiesByBody
    like: listEntities
    body: {filter: "equals(attributes.FirstName,'Ines')", select: "type,label", sort: attributes.LastName, max: 10}
    bodySchema: SearchRequest
    bodyOptional: true
    answer: [$inesInBrief]
  GET T/entities/_total: {id: countEntities, takes: [found], answer: {total: 1}, answerSchema: Total}
  POST T/entities/_total:
    id: countEntitiesByBody
    like: countEntities
    body: {filter: "equals(attributes.FirstName,'Ines')"}
    bodySchema: SearchRequest
    bodyOptional: true
  GET T/entities/_facets: {id: countFacets, takes: [facet, pageSize, pageNo, found], answer: {type: {ET/Person: 1}}, answerSchema: "integer{}{}"}
  POST T/entities/_facets: {id: countFacetsByBody, like: countFacets, takes: [found], body: [{fieldName: type, pageSize: 100, pageNo: 1}]}
  GET T/entities/matchScores:
    id: countMatchScores
    takes: [from, to, bars, found]
    answer: [{from: 0, to: 50, count: 0}, {from: 50, to: 100, count: 1}]
  POST T/entities/_scan:
    id: scanEntities
    note: The first call needs a filter. Post each answer's cursor back, until an answer has no objects.
    takes: [found, maxScanned, select, defaultMaxValues, explicitSurvivorshipGroup]
    body: {select: "type,label"}
    bodySchema: SearchRequest
    bodyOptional: true
    answer: {cursor: {value: eyJlbnRpdGllcyI6MX0}, objects: [$inesInBrief]}
    answerSchema: EntityScan
  GET T/relations: {id: listRelations, takes: [foundRelations, page, select], answer: [$relation], answerSchema: "Relation[]"}
  POST T/relations/_search:
    id: searchRelations
    like: listRelations
    body: {filter: "equals(startObject,'entities/4kQz81aB')", max: 10}
    bodySchema: SearchRequest
    bodyOptional: true
  POST T/relations/_scan:
    id: scanRelations
    like: scanEntities
    takes: [foundRelations, maxScanned, select]
    body: {max: 500}
    answer: {cursor: {value: eyJyZWxhdGlvbnMiOjN9}, objects: [$relation]}
    answerSchema: RelationScan
