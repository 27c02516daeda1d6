# The tenant that the examples are about. Ines has two records, which have merged. Inez may be the same person.
# Tomas lives with Ines, and Rui is a stranger. Answers are cut down to their main keys.

samples:
  configuration:
    uri: configuration
    sources:
      - {uri: SRC/CRM, label: CRM}
      - {uri: SRC/Billing, label: Billing}
    entityTypes:
      - uri: ET/Person
        label: Person
        description: A customer
        dataLabelPattern: "{FirstName} {LastName}"
        attributes:
          - {uri: ET/Person/attributes/FirstName, name: FirstName, label: First name, type: String, required: false, searchable: true}
          - {uri: ET/Person/attributes/LastName, name: LastName, type: String}
          - {uri: ET/Person/attributes/Email, name: Email, type: String}
          - {uri: ET/Person/attributes/Born, name: Born, type: Date}
          - {uri: ET/Person/attributes/Tier, name: Tier, type: String, lookupCode: TIER}
          - uri: ET/Person/attributes/Address
            name: Address
            type: Reference
            referencedEntityTypeURI: ET/Place
            relationshipTypeURI: configuration/relationTypes/LivesAt
        matchGroups:
          - $sameEmail
          - uri: ET/Person/matchGroups/NameAndBirth
            label: Like name, same birthday
            type: relevance_based
            scoreStandalone: 60
            rule:
              exact: [ET/Person/attributes/Born]
              fuzzy: [ET/Person/attributes/FirstName]
              ignoreInToken: [ET/Person/attributes/FirstName]
              comparatorClasses:
                mapping: [{attribute: ET/Person/attributes/FirstName, class: com.reltio.match.comparator.DamerauLevenshteinDistance}]
              actionThresholds: [{type: potential_match, threshold: 0.8-1.0, label: Review}]
          - uri: ET/Person/matchGroups/Household
            label: Same surname and street
            type: automatic_grouping
            rule: {exact: [ET/Person/attributes/LastName, ET/Person/attributes/Address/attributes/Street]}
      - uri: ET/Place
        label: Place
        dataLabelPattern: "{Street}, {City}"
        attributes:
          - {uri: ET/Place/attributes/Street, name: Street, type: String}
          - {uri: ET/Place/attributes/City, name: City, type: String}
    relationTypes:
      - uri: configuration/relationTypes/LivesAt
        label: Lives at
        startObject: {objectTypeURI: ET/Person}
        endObject: {objectTypeURI: ET/Place}
        attributes:
          - {uri: configuration/relationTypes/LivesAt/attributes/Use, name: Use, type: String}
    groupingTypes:
      - uri: configuration/groupingTypes/Household
        members: [{entityType: ET/Person, groupingRule: ET/Person/matchGroups/Household}]
  sameEmail:
    uri: ET/Person/matchGroups/SameEmail
    label: Same e-mail address
    type: automatic
    scoreStandalone: 90
    rule: {exact: [ET/Person/attributes/Email]}
  lookups:
    TIER: {G: {displayName: Gold}, S: {displayName: Silver}}

  record:
    type: ET/Person
    attributes:
      FirstName: [{value: Ines}]
      LastName: [{value: Duarte}]
      Email: [{value: ines@example.org}]
      Born: [{value: "1988-03-09"}]
      Address:
        - value: {Street: [{value: 12 Rua Nova}], City: [{value: Porto}], Use: [{value: Home}]}
          refEntity: {crosswalks: [{type: SRC/CRM, value: site-4}]}
          refRelation: {crosswalks: [{type: SRC/CRM, value: p-17/site-4}]}
    crosswalks: [{type: SRC/CRM, value: p-17}]
  probe:
    type: ET/Person
    attributes: {Email: [{value: ines@example.org}]}

  ines:
    uri: entities/4kQz81aB
    type: ET/Person
    label: Ines Duarte
    createdBy: crm-load-5d1c0b7e92a4f368
    createdTime: 1741167000000
    updatedTime: 1741167003000
    attributes: {FirstName: [$firstName]}
    crosswalks: [$crosswalk]
  firstName: {uri: entities/4kQz81aB/attributes/FirstName/1x9kq0c7ab2de, type: ET/Person/attributes/FirstName, value: Ines, ov: true}
  crosswalk: {uri: entities/4kQz81aB/crosswalks/3c8k2m4p6r1tv, type: SRC/CRM, value: p-17, createDate: "2025-03-05T09:30:00.000Z"}
  inesInBrief: {uri: entities/4kQz81aB, type: ET/Person, label: Ines Duarte}
  loser: {uri: entities/7pLm20cX, type: ET/Person, label: Ines Duarte}
  inez: {uri: entities/9aTc55mQ, type: ET/Person, label: Inez Duarte}
  tomas: {uri: entities/3hRw62dN, type: ET/Person, label: Tomas Duarte}
  rui: {uri: entities/5nVe18kZ, type: ET/Person, label: Rui Matos}
  relation:
    uri: relations/8rTn44cD
    type: configuration/relationTypes/LivesAt
    attributes: {Use: [{value: Home, ov: true}]}
    crosswalks: [$relationCrosswalk]
    startObject: {objectURI: entities/4kQz81aB, type: ET/Person, label: Ines Duarte}
    endObject: {objectURI: entities/2bXw09eF, type: ET/Place, label: "12 Rua Nova, Porto"}
  relationCrosswalk: {uri: relations/8rTn44cD/crosswalks/2r5d7f9h4j6ln, type: SRC/CRM, value: p-17/site-4}
