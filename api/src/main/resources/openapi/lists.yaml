tag: Lookups and dictionaries
about: The code lists of attributes, and the word lists of match rules.

parameters:
  dictionaries.name: {in: path, example: streets, means: "The name under which the configuration knows the dictionary"}
  noiseDictionaries.name: {like: dictionaries.name}
  url: {required: true, example: "https://files.example/streets.txt", means: "The URL by which the configuration names the dictionary; it is never fetched"}
  optionalUrl: {name: url, means: "Answers the name and text of the dictionary stored under this URL, in place of the list"}

samples:
  streets: "rua\navenida\n"
  upload: {name: streets, characters: 12, updatedTime: 1741166000000, updatedBy: operator}

routes:
  GET T/lookups: {id: getLookups, answer: $lookups}
  POST T/lookups: {id: replaceLookups, body: $lookups, answer: $lookups}
  PUT T/lookups:
    id: updateLookups
    body: {TIER: {B: {displayName: Bronze}}}
    answer: {TIER: {G: {displayName: Gold}, S: {displayName: Silver}, B: {displayName: Bronze}}}
  DELETE T/lookups: {id: deleteLookups, answer: $success, answerSchema: Status}
  POST T/lookups/resolve: {id: resolveLookup, body: {type: TIER, codeValue: gold}, answer: {TIER: {G: {displayName: Gold}}}}
  POST T/lookups/list:
    id: listLookups
    note: Every key is optional. parents takes an array of objects with type and codeValues.
    body: {type: TIER, displayNamePrefix: G, sortByDisplayName: true, sortOrder: ASC, offset: 0, max: 10}
    answer: {parents: [], codeValues: {TIER: {G: {displayName: Gold}}}}

  GET T/configuration/dictionaries: {id: listDictionaries, takes: [optionalUrl], answer: [$upload], answerSchema: any, errors: [404]}
  PUT T/configuration/dictionaries:
    id: saveDictionaryByUrl
    like: saveDictionary
    takes: [url]
    answer: {name: "https://files.example/streets.txt", characters: 12, updatedTime: 1741166000000, updatedBy: operator}
  DELETE T/configuration/dictionaries: {id: deleteDictionaryByUrl, like: deleteDictionary, takes: [url]}
  GET T/configuration/dictionaries/{name}: {id: getDictionary, answer: {name: streets, text: $streets}, errors: [404]}
  PUT T/configuration/dictionaries/{name}: {id: saveDictionary, body: $streets, bodyType: text/plain, answer: $upload}
  DELETE T/configuration/dictionaries/{name}: {id: deleteDictionary, answer: $success, answerSchema: Status, errors: [404]}
  GET T/configuration/noiseDictionaries/{name}: {id: listDictionaryEntries, answer: [rua, avenida], answerSchema: "string[]", errors: [404]}
  GET T/validateRegexpDictionaries: {id: checkDictionaries, answer: {tenantId: acme, validationDetails: []}}
  GET /reltio/tools/matching/{tenant}/validateRegexpDictionaries: {id: checkDictionariesAsTool, like: checkDictionaries}
