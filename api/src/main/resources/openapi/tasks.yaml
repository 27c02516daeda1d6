tag: Tasks
about: >-
  Rebuilds, bulk deletes, learning, exports and external matches. A start call reads each setting from the query or else from its body.
  The routes under /jobs/{tenant}/tasks also answer under /reltio/{tenant}/tasks.

parameters:
  tasks.id: {in: path, example: 0b6f3c52-7d1e-4c0a-9a57-2f1d8e4b6a10, means: "A task's id"}
  unfinishedTask: {name: id, in: path, example: 5e2d7a90-31c4-4b8f-a6d2-c07f19e3b845, means: "The id of a task that has not finished"}
  files.name: {in: path, example: entities.csv.gz, means: "The name of one of the task's files"}
  skipEntitiesCount: {type: integer, default: 0, means: "How many entities or records to pass over first"}
  entitiesLimit: {type: integer, default: -1, means: "The most entities or records to take; -1 is all"}
  uriList: {means: "Only these entities, comma-separated; in a body, objects.includeList"}
  updatedSince: {means: "Only entities changed since then: epoch milliseconds, or an ISO date or time"}
  updatedTill: {means: "Only entities changed until then"}
  readOnly: {type: boolean, default: true, means: "False splits the entities, where true only counts them"}
  staleRules: {name: rules, means: "The match groups, by URI, or by name with an entityType; needed here or in the body"}
  changedOnly: {type: boolean, default: false, means: "Takes only the entities whose tokens are behind the rules"}
  undoneVersion: {name: version, means: "Only merges made under these configuration versions, comma-separated"}
  undoneRules: {name: rules, means: "Only merges that no other match groups made; by URI, or by name with an entityType"}
  undoDryRun: {name: dryRun, type: boolean, default: false, means: "Reports what would come apart, and changes nothing"}
  deletedType: {name: entityType, required: true, example: Place, means: "The entity type, by name or URI, without those that extend it"}
  mode: {type: soft|hard, default: soft, means: "Both delete"}
  byOv: {name: options, means: "searchByOv lets the filter see only operational values"}
  exportFormat: {name: fileFormat, type: CSV|JSON, default: CSV, means: "JSON has exact values and crosswalks"}
  exportFilter: {name: filter, means: "Conditions in the filter language; one in the body must hold too"}
  includeType: {means: "Only these types, comma-separated"}
  ovOnly: {type: boolean, default: false, means: "Writes only operational values"}
  sendHidden: {type: boolean, default: true, means: "Writes hidden attributes too"}
  fileName: {name: name, means: "What the files' names begin with"}
  partSize: {means: "Splits the result into files of this size before compression, such as 100mb; at least 1mb"}
  startDate: {like: updatedSince}
  endDate: {like: updatedTill}
  outputAsJsonArray: {type: boolean, default: false, means: "Writes one array, in place of a tree on each line"}
  learnedType: {name: entityType, example: Person, means: "The entity type, by name or URI; needed here or in the body"}
  attributes: {means: "The attribute paths to learn from, comma-separated; all that have values by default"}
  bucket: {example: leads, means: "A directory in the tenant's part of KINDRED_STORAGE_DIR"}
  inputPath: {name: path, example: march.json, means: "The file of records, one on each line; needed here or in the body"}
  pathOut: {means: "A file to replace with the result, or a directory to put it in"}
  recordType: {name: entityType, means: "The type of records that name none"}
  resultFormat: {name: fileFormat, type: json|json_v2|csv, default: json, means: "json and csv have a line for each match, json_v2 for each record"}
  fileEncoding: {default: UTF-8, means: "The input's encoding, unless it has a byte order mark"}
  maxPotentialMatchesPerChunk: {type: integer, default: 200, means: "The most matches of one record, up to 10,000"}
  selectAttributes: {means: "In json_v2, the attributes to show of each match, comma-separated"}

groups:
  slice: [skipEntitiesCount, entitiesLimit]
  exporting: [exportFormat, exportFilter, byOv, includeType, anyActiveness, select, ovOnly, sendHidden, fileName, partSize]

schemas:
  Task:
    means: Long work that is done in chunks and survives a restart.
    required: [id, type, name, status, createdTime, createdBy, parameters, currentState]
    properties:
      id: string
      groupId: string
      type: string
      name: string
      status: SCHEDULED|PROCESSING|PAUSING|PAUSED|CANCELING|CANCELED|COMPLETED|FAILED The last three are final
      createdTime: integer
      createdBy: string
      updatedTime: integer
      updatedBy: string
      startTime: integer
      endTime: integer
      error: string Why it failed
      parameters: string{} The settings as they were understood
      currentState: TaskState
      throughput: number Objects per second
      duration: string The time spent running
  TaskState:
    means: A task's progress and results. Each kind of task adds counts of its own.
    properties:
      status: string
      numberOfProcessedObjects: integer
      numberOfExpectedObjects: integer
      percentComplete: integer
      estimatedSecondsLeft: integer
      exportUrls: string[] Download each with the bearer token
      files: TaskFile[]
      loaded: integer Of an import, the rows stored
      rejected: integer
      learned: boolean
      mapping: Mapping
      notes: string[]
      matchGroup: MatchGroup Of learning, the proposal
      sampledRecords: integer
      stewardDecisions: integer
      report: SimulationReport Of a simulation
      mergesUndone: integer Of an undo
      entitiesSplit: integer
      examples: Split[]
      note: string
  Split:
    means: An entity that an undo takes apart.
    required: [entity, parts]
    properties:
      entity: string
      parts: string[]
  TaskFile:
    means: A result of a task.
    required: [name]
    properties:
      name: string
      url: string
      size: integer
      expiresTime: integer
  Export:
    means: A started export.
    required: [groupId, exportType, status, taskIds]
    properties:
      groupId: string
      exportType: ENTITIES|RELATIONS|MERGE_TREE
      status: string
      taskIds: string[]
      version: string

samples:
  started:
    id: 5e2d7a90-31c4-4b8f-a6d2-c07f19e3b845
    status: SCHEDULED
    createdTime: 1741170100000
    createdBy: operator
    parameters: {tenantId: acme}
    currentState: {numberOfProcessedObjects: 0}
  exported:
    id: 0b6f3c52-7d1e-4c0a-9a57-2f1d8e4b6a10
    type: kindred.ExportEntities
    name: Export entities
    status: COMPLETED
    createdTime: 1741170100000
    createdBy: operator
    endTime: 1741170100400
    parameters: {tenantId: acme}
    currentState:
      numberOfProcessedObjects: 5
      percentComplete: 100
      exportUrls: ["http://127.0.0.1:8080/jobs/acme/tasks/0b6f3c52-7d1e-4c0a-9a57-2f1d8e4b6a10/files/entities.csv.gz"]
  export: {groupId: c41d9e07-5b2a-4f6c-8d33-90ab17e2f5c4, status: scheduled, taskIds: [0b6f3c52-7d1e-4c0a-9a57-2f1d8e4b6a10], version: v2}
  someEntities: {objects: {includeList: [entities/4kQz81aB]}}

routes:
  GET /jobs/{tenant}/tasks: {id: listTasks, takes: [max50, offset], answer: [], answerSchema: "Task[]"}
  GET /jobs/{tenant}/tasks/history: {id: listFinishedTasks, like: listTasks, answer: [$exported]}
  GET /jobs/{tenant}/tasks/_total: {id: countTasks, answer: {total: 0}, answerSchema: Total}
  GET /jobs/{tenant}/tasks/history/_total: {id: countFinishedTasks, like: countTasks, answer: {total: 1}}
  GET /jobs/{tenant}/tasks/_withFiles: {id: listTasksWithFiles, answer: [$exported], answerSchema: "Task[]"}
  GET /jobs/{tenant}/tasks/{id}: {id: getTask, answer: $exported, answerSchema: Task}
  PUT /jobs/{tenant}/tasks/{id}/_pause:
    id: pauseTask
    note: It takes effect after the current chunk.
    takes: [unfinishedTask]
    answer: $success
    answerSchema: Status
  PUT /jobs/{tenant}/tasks/{id}/_resume: {id: resumeTask, like: pauseTask}
  PUT /jobs/{tenant}/tasks/{id}/_stop: {id: stopTask, like: pauseTask}
  GET /jobs/{tenant}/tasks/{id}/files/{name}:
    id: downloadTaskFile
    note: An export is gzip, of which the example shows the content. The results of other tasks are plain.
    answer: "uri,type,label,FirstName\nentities/4kQz81aB,configuration/entityTypes/Person,Ines Duarte,Ines\n"
    answerType: "*/*"
  DELETE /jobs/{tenant}/tasks/{id}/files: {id: deleteTaskFiles, answer: $success, answerSchema: Status}

  POST T/rebuildmatchtable:
    id: rebuildMatches
    takes: [entityType, slice, uriList, changedOnly]
    body: $someEntities
    bodyOptional: true
    answer: [{like: $started, type: com.reltio.businesslogic.tasks.matching.RebuildMatchTableTask, name: Rebuild match table}]
    answerSchema: Task[]
  POST T/reindex:
    id: reindex
    like: rebuildMatches
    takes: [entityType, slice, uriList, updatedSince]
    answer: [{like: $started, type: kindred.Reindex, name: Reindex}]
  POST T/cleanupMatches:
    id: cleanUpMatches
    like: rebuildMatches
    takes: [entityType, staleRules]
    body: {entityType: Person, rules: [NameAndBirth]}
    answer: [{like: $started, type: kindred.CleanupMatches, name: Clean up matches}]
  POST T/configuration/_undo:
    id: undoMerges
    like: rebuildMatches
    note: It needs a version or rules. Merges by hand stay, and so do those that today's rules would make again, which currentState counts.
    takes: [undoneVersion, undoneRules, entityType, undoDryRun]
    body: {version: 1, dryRun: true}
    answer: [{like: $started, type: kindred.UndoMerges, name: Undo merges}]
    errors: [409]
  POST T/batchUnmergeEntities:
    id: unmergeInBatch
    like: rebuildMatches
    takes: [entityType, updatedSince, updatedTill, uriList, readOnly]
    answer: [{like: $started, type: kindred.BatchUnmergeEntities, name: Unmerge entities}]
  POST T/removeOvercollisionedTokens:
    id: removeOvercollisionedTokens
    takes: [entityType]
    answer: [{like: $started, type: kindred.RemoveOvercollisionedTokens, name: Remove over-collisioned tokens}]
    answerSchema: Task[]
  DELETE T/entities:
    id: deleteEntitiesOfType
    takes: [deletedType, mode]
    answer: {like: $started, type: kindred.DeleteEntities, name: Delete entities}
    answerSchema: Task
  POST T/entities/_delete:
    id: deleteEntities
    like: deleteEntitiesOfType
    note: objects holds either a filter or an includeList of URIs. Entities created after the call are spared.
    takes: [entityType, anyActiveness, byOv]
    body: {objects: {filter: "equals(attributes.LastName,'Matos')"}}
  POST T/configuration/_learn:
    id: learnMatchGroup
    note: The finished task has the proposal under currentState.matchGroup. Nothing else changes.
    takes: [learnedType, attributes]
    body: {entityType: Person, attributes: [FirstName, LastName, Born]}
    bodyOptional: true
    answer: [{like: $started, type: LearnMatchGroupTask, name: Learn a match group}]
    answerSchema: Task[]
  POST T/externalMatch:
    id: matchFile
    takes: [bucket, inputPath, pathOut, recordType, resultFormat, fileEncoding, rules, slice, maxPotentialMatchesPerChunk, selectAttributes, options]
    body: {fileFormat: json_v2, selectAttributes: [FirstName, LastName]}
    bodyOptional: true
    answer: [{like: $started, type: kindred.ExternalMatch, name: External match}]
    answerSchema: Task[]

  POST /jobs/export/{tenant}/entities:
    id: exportEntities
    note: Poll the task, then download its exportUrls. A body may also have updateTimeFilter, with since and to.
    takes: [exporting]
    body: {fileFormat: JSON, ovOnly: true, includeType: [ET/Person]}
    bodyOptional: true
    answer: {like: $export, exportType: ENTITIES}
    answerSchema: Export
  POST /jobs/export/{tenant}/entities/_all: {id: exportAllEntities, like: exportEntities}
  POST /jobs/export/{tenant}/relations:
    id: exportRelations
    like: exportEntities
    body: {includeType: [configuration/relationTypes/LivesAt]}
    answer: {like: $export, exportType: RELATIONS}
  POST /jobs/export/{tenant}/entities/_crosswalksTree:
    id: exportMergeTrees
    takes: [startDate, endDate, outputAsJsonArray, fileName, partSize]
    body: {outputAsJsonArray: true}
    bodyOptional: true
    answer: {like: $export, exportType: MERGE_TREE}
    answerSchema: Export
