tag: Imports
about: Loading a CSV, TSV, XLSX or JSON Lines file, which is sent as the body.

parameters:
  imports.id: {like: unfinishedTask, means: "The id of the import's task"}
  importedType: {name: entityType, example: Person, means: "The type of the records; by default the one that has attributes for the most columns"}
  importSource: {name: source, example: CRM, means: "The crosswalks' source; by default File if the configuration has it, or else Reltio"}
  idColumn: {name: id, example: customer_no, means: "The column of crosswalk values; by default a digest of each row is used"}
  mapping: {means: "Which columns supply which attributes, as JSON; by default they go by name"}
  learn: {type: boolean, default: false, means: "Learns a configuration from the file and saves it first, which takes an admin"}
  replaceConfiguration: {type: boolean, default: false, means: "Lets learn replace the tenant's configuration"}
  encoding: {means: "The file's encoding; detected by default"}
  separator: {means: "One character, or the word tab; detected by default"}
  headerLine: {type: integer, means: "The number of the header's line, or 0 for none; detected by default"}
  sheet: {means: "The sheet of a workbook"}
  dateOrder: {type: day-first|month-first, means: "Settles the date columns whose own values do not"}
  size: {type: integer, means: "The bytes of the whole file, if the body is only its first part"}
  partOffset: {name: offset, type: integer, required: true, example: 31, means: "How many bytes of the file come before this part"}

groups:
  importing: [importedType, importSource, idColumn, mapping, learn, replaceConfiguration, encoding, separator, headerLine, sheet, dateOrder]

schemas:
  ImportPreview:
    means: How a file would be read.
    required: [format, rowCount, columns, rows, ambiguousDates]
    properties:
      format: string
      rowCount: integer
      columns: string[]
      rows: ImportRow[] The first 20
      notes: string[]
      ambiguousDates: string[] The columns that need a dateOrder
      ignoredColumns: string[]
      mapping: Mapping
      mappingError: string
  ImportRow:
    means: A row of a file.
    required: [line]
    properties:
      line: integer
      cells: string[]
      fault: string
  Mapping:
    means: Which columns supply which attributes.
    properties:
      entityType: string
      source: string
      id: string
      otherColumns: byName|ignore
      columns: MappedColumn[]
  MappedColumn:
    means: What becomes of one column.
    properties:
      column: string
      attribute: string A path; without it, the column is left out
      dateFormat: string

samples:
  file: "customer_no,FirstName,LastName\np-52,Ana,Reis\n"

routes:
  POST T/imports:
    id: importFile
    takes: [importing, size]
    body: $file
    bodyType: application/octet-stream
    answer: [{like: $started, type: kindred.import, name: Import a file}]
    answerSchema: Task[]
  PUT T/imports/{id}/file:
    id: appendToImport
    note: A part that is sent twice counts once. The task fails if nothing arrives for 15 minutes.
    takes: [partOffset]
    body: "p-52,Ana,Reis\n"
    bodyType: application/octet-stream
    answer: {received: 45}
  POST T/imports/_preview:
    id: previewImport
    takes: [importing]
    body: $file
    bodyType: application/octet-stream
    answer:
      format: CSV
      rowCount: 1
      columns: [customer_no, FirstName, LastName]
      rows: [{line: 2, cells: [p-52, Ana, Reis]}]
      ambiguousDates: []
      mapping: {id: customer_no, columns: [{column: FirstName, attribute: FirstName}, {column: LastName, attribute: LastName}]}
    answerSchema: ImportPreview
