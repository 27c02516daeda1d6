tag: Backups
about: Moving one tenant whole, to a file and back.

parameters:
  restoreDatabase: {name: database, means: "The operator's database to restore onto; by default the one that the backup names"}
  restoreCredentials: {name: credentials, type: boolean, default: true, means: "False leaves out the clients and reconciliation keys"}
  restoreDryRun: {name: dryRun, type: boolean, default: false, means: "Checks the id, the database and the versions, and stores nothing; the start of the file is enough"}

schemas:
  Restored:
    means: A tenant that was made of a backup.
    required: [status, tenantId, backup]
    properties:
      status: string
      tenantId: string
      backup: BackupOrigin
  BackupOrigin:
    means: Which tenant a backup shows, and as of when.
    required: [tenantId, time]
    properties:
      tenantId: string
      time: integer

samples:
  backupFile: "kindred-backup 1\n"

routes:
  GET /reltio/tenants/{tenant}/backup:
    id: backUpTenant
    note: The file is gzip, of which the example shows the first line. If the backup fails midway, the connection is cut.
    answer: $backupFile
    answerType: application/octet-stream
  POST /reltio/tenants/{tenant}/restore:
    id: restoreTenant
    note: The body is a backup of any size, of which the example shows the first line unpacked. The tenant must not exist.
    takes: [restoreDatabase, restoreCredentials, restoreDryRun]
    body: $backupFile
    bodyType: application/octet-stream
    answer: {status: success, tenantId: acme, backup: {tenantId: acme, time: 1741170100000}}
    answerSchema: Restored
    errors: [409]
