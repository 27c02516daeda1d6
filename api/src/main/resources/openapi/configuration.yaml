tag: Configuration
about: The business configuration, whole or by definition. Every write checks the whole model and makes a new version.

parameters:
  objectType:
    in: path
    type: sources|entityTypes|relationTypes|groupTypes|graphTypes|interactionTypes|categoryTypes|changeRequestTypes|attributeTypes|groupingTypes|survivorshipStrategies|roles
    example: entityTypes
    means: The kind of definition
  name: {in: path, example: Person, means: "The last segment of the definition's URI"}
  newName: {name: name, in: path, example: Shop, means: "The last segment of the new definition's URI"}
  groupingName: {name: name, in: path, example: Household, means: "The last segment of the definition's URI"}
  groupingKind: {like: objectType, name: objectType, example: groupingTypes}
  collection: {in: path, type: attributes|matchGroups|survivorshipGroups|surrogateCrosswalks, example: matchGroups, means: "The kind of member"}
  member: {in: path, example: SameEmail, means: "The last segment of the member's URI; for a surrogate crosswalk, its source's name"}
  newMember: {like: member, name: member, example: SameSurname}
  type: {in: path, example: Person, means: "An entity type's name"}
  group: {in: path, example: SameEmail, means: "A match group's name"}
  rootKeys: {name: select, means: "The root keys to return besides uri, comma-separated; all by default"}
  maxVersions: {name: max, type: integer, default: 10, means: "The most versions to return, up to 100"}
  _history.version: {in: path, type: integer, example: 1, means: "A version's number"}
  fromVersion: {name: from, type: integer, means: "The earlier version, where 0 is empty; the one before the other by default"}
  toVersion: {name: to, type: integer, means: "The later version; the current one by default"}
  rebuild: {type: boolean, default: false, means: "Also starts a rebuild for the rules that have changed"}
  inheritance: {type: boolean, default: true, means: "False shows the definition as saved, without what it inherits"}
  If-Match: {in: header, means: "Saves only if this ETag is still the configuration's"}
  If-Unmodified-Since: {in: header, means: "Saves only if nobody has saved since this Last-Modified date"}

groups:
  guard: [If-Match, If-Unmodified-Since]

schemas:
  Configuration:
    means: A business configuration. It has further keys, here and in its parts, and unknown ones are kept.
    properties:
      uri: string
      label: string
      updatedTime: integer
      updatedBy: string
      sources: Source[]
      entityTypes: EntityType[]
  Source:
    means: A system that supplies records.
    required: [uri]
    properties:
      uri: string
      label: string
  EntityType:
    means: A kind of entity.
    required: [uri]
    properties:
      uri: string
      label: string
      dataLabelPattern: string
      attributes: Attribute[]
      matchGroups: MatchGroup[]
  Attribute:
    means: The definition of an attribute.
    required: [uri]
    properties:
      uri: string
      name: string
      label: string
      type: string
      attributes: Attribute[] Those of a nested attribute
      referencedAttributeURIs: string[] Those of a reference attribute
  MatchGroup:
    means: One match rule.
    required: [uri]
    properties:
      uri: string
      label: string
      type: string
      scope: string
      rule: object
      negativeRule: object
  ConfigurationVersion:
    means: One save.
    required: [version, timestamp, updatedBy]
    properties:
      version: integer
      timestamp: integer
      updatedBy: string
      configuration: Configuration
  Validation:
    means: The faults of a draft.
    required: [errors, warnings]
    properties:
      errors: Problem[] Those that would stop a save
      warnings: Problem[]
      inactiveRules: object[]
  ConfigurationChanges:
    means: How two versions differ.
    required: [from, to, changedRules, changes]
    properties:
      from: integer
      to: integer
      changedRules: string[] Those that would match differently
      changes: ConfigurationChange[]
  ConfigurationChange:
    means: One difference.
    required: [change, path]
    properties:
      change: added|removed|changed|reordered
      path: string A JSON path
      uri: string The definition that holds it
      before: any
      after: any

samples:
  saved:
    uri: configuration
    updatedTime: 1741166000000
    updatedBy: operator
    sources: [{uri: SRC/CRM, label: CRM}]
    entityTypes: [$personType]
  personType: {uri: ET/Person, label: Person, attributes: [{uri: ET/Person/attributes/FirstName, name: FirstName, type: String}]}
  shopType: {uri: ET/Shop, label: Shop, attributes: [{uri: ET/Shop/attributes/Name, name: Name, type: String}]}
  sameSurname: {uri: ET/Person/matchGroups/SameSurname, type: suspect, rule: {exact: [ET/Person/attributes/LastName]}}
  householdType: {uri: configuration/groupingTypes/Household, label: Family, members: [{entityType: ET/Person, groupingRule: ET/Person/matchGroups/Household}]}

routes:
  PUT T/configuration:
    id: saveConfiguration
    note: >-
      All errors come at once under problems. The answer's ETag and Last-Modified name the new version, Kindred-Version has its number,
      Kindred-Warnings counts its warnings, and Kindred-Task has the id of the rebuild.
    takes: [guard, rebuild]
    body: $configuration
    answer: $saved
    errors: [412]
  GET T/configuration: {id: getConfiguration, takes: [rootKeys], answer: $saved, answerSchema: Configuration}
  GET T/configuration/_noInheritance: {id: getConfigurationAsSaved, like: getConfiguration}
  GET T/configuration/_history:
    id: listConfigurationVersions
    takes: [maxVersions, offset, rootKeys]
    answer: [{version: 1, timestamp: 1741166000000, updatedBy: operator, configuration: $saved}]
    answerSchema: ConfigurationVersion[]
  GET T/configuration/_history/_noInheritance: {id: listConfigurationVersionsAsSaved, like: listConfigurationVersions}
  GET T/configuration/_history/{version}:
    id: getConfigurationVersion
    answer: {version: 1, timestamp: 1741166000000, updatedBy: operator, configuration: $saved}
  POST T/configuration/_history/{version}/_restore:
    id: restoreConfiguration
    note: It makes a new version, and answers like a PUT of that document.
    takes: [guard, rebuild]
    answer: $saved
    errors: [412]
  GET T/configuration/_compare:
    id: compareConfigurations
    note: Each of the changes has change (added, removed, changed or reordered), path, uri, and before, after or both. changedRules are those that would match differently.
    takes: [fromVersion, toVersion]
    answer: {from: 1, to: 2, changedRules: [], changes: []}
    answerSchema: ConfigurationChanges
  POST T/configuration/_validate:
    id: validateConfiguration
    note: Errors and warnings have an errorCode, a JSON path and a message. A draft with errors is answered with 200 too.
    body: $configuration
    answer: {errors: [], warnings: [], inactiveRules: []}
    answerSchema: Validation
  GET T/configuration/_warnings:
    id: listConfigurationWarnings
    answer: {version: 1, errors: [], warnings: [], inactiveRules: []}

  GET T/configuration/{objectType}: {id: listDefinitions, takes: [inheritance], answer: [$personType]}
  POST T/configuration/{objectType}:
    id: addDefinitions
    note: The body is one definition or an array of them, and the answer has the same form.
    takes: [guard]
    body: [$shopType]
    bodySchema: any
    answer: [$shopType]
    answerSchema: any
    errors: [412]
  GET T/configuration/{objectType}/{name}: {id: getDefinition, takes: [inheritance], answer: $personType}
  POST T/configuration/{objectType}/{name}: {id: addDefinition, takes: [newName, guard], body: $shopType, answer: $shopType, errors: [412]}
  PUT T/configuration/{objectType}/{name}:
    id: replaceDefinition
    takes: [groupingKind, groupingName, guard]
    body: $householdType
    answer: $householdType
    errors: [412]
  DELETE T/configuration/{objectType}/{name}: {id: deleteDefinition, takes: [groupingKind, groupingName, guard], status: 204, errors: [412]}

  GET T/configuration/{objectType}/{name}/{collection}: {id: listMembers, takes: [inheritance], answer: [$sameEmail]}
  POST T/configuration/{objectType}/{name}/{collection}: {id: addMembers, like: addDefinitions, body: [$sameSurname], answer: [$sameSurname]}
  GET T/configuration/{objectType}/{name}/{collection}/{member}: {id: getMember, takes: [inheritance], answer: $sameEmail}
  POST T/configuration/{objectType}/{name}/{collection}/{member}:
    id: addMember
    takes: [newMember, guard]
    body: $sameSurname
    answer: $sameSurname
    errors: [412]
  PUT T/configuration/{objectType}/{name}/{collection}/{member}: {id: replaceMember, takes: [guard], body: $sameEmail, answer: $sameEmail, errors: [412]}
  DELETE T/configuration/{objectType}/{name}/{collection}/{member}: {id: deleteMember, takes: [guard], status: 204, errors: [412]}

  GET T/configuration/entityTypes/{type}/cleanseConfig: {id: getCleanseConfig, takes: [inheritance], answer: {}}
  PUT T/configuration/entityTypes/{type}/cleanseConfig:
    id: saveCleanseConfig
    note: It is stored, and has no effect.
    takes: [guard]
    body: {mappings: [], infos: []}
    answer: {mappings: [], infos: []}
    errors: [412]
  DELETE T/configuration/entityTypes/{type}/cleanseConfig: {id: deleteCleanseConfig, takes: [guard], status: 204, errors: [412]}

  GET T/configuration/entityTypes/{type}/_skipMatchGroups: {id: listBypassedRules, answer: [], answerSchema: "string[]"}
  PUT T/configuration/entityTypes/{type}/_skipMatchGroups/{group}: {id: bypassRule, answer: [ET/Person/matchGroups/SameEmail], answerSchema: "string[]"}
  DELETE T/configuration/entityTypes/{type}/_skipMatchGroups/{group}: {id: liftBypass, like: listBypassedRules}
