// Generated from the OpenAPI document by 'npm run api'. Do not edit.
export interface components {
  schemas: {
    Attribute: {
      attributes?: components["schemas"]["Attribute"][];
      label?: string;
      name?: string;
      referencedAttributeURIs?: string[];
      type?: string;
      uri: string;
    };
    AttributeValue: {
      ignored?: boolean;
      label?: string;
      lookupCode?: string;
      lookupRawValue?: string;
      ov?: boolean;
      ovExplanation?: components["schemas"]["OvExplanation"];
      pin?: boolean;
      refEntity?: components["schemas"]["ObjectReference"];
      refRelation?: components["schemas"]["ObjectReference"];
      type?: string;
      uri?: string;
      value?: unknown;
    };
    Bar: { count: number; from: number; to: number };
    Caller: { operator: boolean; tenants: components["schemas"]["Membership"][]; user: string };
    Client: { clientId?: string; clientSecret?: string; createdTime?: number; name: string; roles: string[] };
    Collision: { id_sample?: string[]; idsCount: number; matchRuleLabels: string[]; token?: string | null };
    CollisionPage: { cursor?: string | null; objects: components["schemas"]["Collision"][] };
    Configuration: {
      entityTypes?: components["schemas"]["EntityType"][];
      label?: string;
      sources?: components["schemas"]["Source"][];
      updatedBy?: string;
      updatedTime?: number;
      uri?: string;
    };
    ConfigurationChange: { after?: unknown; before?: unknown; change: "added" | "removed" | "changed" | "reordered"; path: string; uri?: string };
    ConfigurationChanges: { changedRules: string[]; changes: components["schemas"]["ConfigurationChange"][]; from: number; to: number };
    ConfigurationVersion: { configuration?: components["schemas"]["Configuration"]; timestamp: number; updatedBy: string; version: number };
    Crosswalk: {
      attributes?: string[];
      contributorProvider?: boolean;
      createDate?: string;
      dataProvider?: boolean;
      deleteDate?: string;
      ownerType?: string;
      reltioLoadDate?: string;
      singleAttributeUpdateDates?: { [key: string]: string };
      sourcePublishDate?: string;
      sourceTable?: string;
      type?: string;
      updateDate?: string;
      uri?: string;
      url?: string;
      value?: string;
    };
    Entity: {
      attributes?: { [key: string]: components["schemas"]["AttributeValue"][] };
      createdBy?: string;
      createdTime?: number;
      crosswalks?: components["schemas"]["Crosswalk"][];
      endDate?: number | null;
      label?: string;
      roles?: string[];
      secondaryLabel?: string;
      startDate?: number | null;
      tags?: string[];
      type?: string;
      updatedBy?: string;
      updatedTime?: number;
      uri?: string;
      version?: number;
    };
    EntityType: {
      attributes?: components["schemas"]["Attribute"][];
      dataLabelPattern?: string;
      label?: string;
      matchGroups?: components["schemas"]["MatchGroup"][];
      uri: string;
    };
    Error: {
      current?: components["schemas"]["Entity"][];
      errorCode: number;
      errorDetailMessage: string;
      errorMessage: string;
      problems?: components["schemas"]["Problem"][];
      severity: string;
    };
    Group: { matchRule: string; members: components["schemas"]["Entity"][]; type?: string };
    HistoryEntry: { erased?: boolean; matchRules?: string[]; timestamp?: number; type: string; uri: string; uris?: string[]; user?: string; version: number };
    ImportPreview: {
      ambiguousDates: string[];
      columns: string[];
      format: string;
      ignoredColumns?: string[];
      mapping?: components["schemas"]["Mapping"];
      mappingError?: string;
      notes?: string[];
      rowCount: number;
      rows: components["schemas"]["ImportRow"][];
    };
    ImportRow: { cells?: string[]; fault?: string; line: number };
    MappedColumn: { attribute?: string; column?: string; dateFormat?: string };
    Mapping: { columns?: components["schemas"]["MappedColumn"][]; entityType?: string; id?: string; otherColumns?: "byName" | "ignore"; source?: string };
    Mark: { object?: components["schemas"]["Entity"]; updatedBy: string; updatedTime: number; uri: string };
    Match: {
      createdTime: number;
      direct?: boolean;
      heldBecause?: "TOO_LARGE" | "AMBIGUOUS";
      label?: string;
      matchActionLabel?: string;
      matchedValues?: { [key: string]: string[] };
      matchRules?: string[];
      matchRuleSummaries?: Record<string, unknown>[];
      matchScore: number;
      negativeRules?: string[];
      object: components["schemas"]["Entity"];
      relevance?: number;
      shortestTransitiveMatchPath?: Record<string, unknown>[];
    };
    MatchGroup: { label?: string; negativeRule?: Record<string, unknown>; rule?: Record<string, unknown>; scope?: string; type?: string; uri: string };
    MatchStatistics: {
      estimated: boolean;
      merges: number;
      potentialMatches: number;
      relevances: components["schemas"]["Bar"][];
      rules: components["schemas"]["RuleYield"][];
      scores: components["schemas"]["Bar"][];
    };
    Membership: { id: string; roles: ("reader" | "writer" | "steward" | "admin")[] };
    Merge: {
      configurationVersion?: number;
      contributor?: string;
      loser?: components["schemas"]["Entity"];
      losers?: components["schemas"]["MergeTree"][];
      mergeReason?: string;
      mergeRules?: string;
      mergeRulesUris?: string[];
      relevance?: { [key: string]: number };
      rules?: { [key: string]: components["schemas"]["RuleVerdict"] };
      time: number;
      user: string;
      winner?: components["schemas"]["Entity"];
    };
    MergeTree: { crosswalks: components["schemas"]["Crosswalk"][]; merges?: components["schemas"]["Merge"][]; uri: string };
    ObjectReference: { crosswalks?: components["schemas"]["Crosswalk"][]; directionalLabel?: string; label?: string; objectURI?: string; type?: string };
    OperandTrace: {
      attribute?: string;
      first?: boolean;
      firstValues?: string[];
      ignoreInToken?: boolean;
      level?: string;
      match?: boolean;
      name?: string;
      relevance?: number;
      second?: boolean;
      secondValues?: string[];
      share?: number;
      values?: string[];
      weight?: number;
    };
    OvExplanation: { rival?: components["schemas"]["Rival"]; rule?: Record<string, unknown>; standing?: string; step: string };
    Pair: {
      createdTime?: number;
      first: string;
      firstObject?: components["schemas"]["Entity"];
      firstVersion: number;
      heldBecause?: "TOO_LARGE" | "AMBIGUOUS";
      matchRules: string[];
      matchScore: number;
      negativeRules?: string[];
      relevance?: number;
      second: string;
      secondObject?: components["schemas"]["Entity"];
      secondVersion: number;
      type: string;
    };
    PairPage: { cursor?: string | null; pairs: components["schemas"]["Pair"][]; total: number };
    Problem: { errorCode: number; message: string; path: string };
    ReconcileKey: { createdTime?: number; draftUrl?: string; id?: string; idSource?: string; name: string; url?: string };
    Relation: {
      attributes?: { [key: string]: components["schemas"]["AttributeValue"][] };
      createdBy?: string;
      createdTime?: number;
      crosswalks?: components["schemas"]["Crosswalk"][];
      endDate?: number | null;
      endObject?: components["schemas"]["ObjectReference"];
      startDate?: number | null;
      startObject?: components["schemas"]["ObjectReference"];
      type?: string;
      updatedBy?: string;
      updatedTime?: number;
      uri?: string;
    };
    Rival: { standing?: string; uri: string };
    RuleTrace: {
      and?: components["schemas"]["RuleTrace"][];
      comparisons?: components["schemas"]["OperandTrace"][];
      equals?: components["schemas"]["OperandTrace"][];
      exact?: { [key: string]: components["schemas"]["OperandTrace"] };
      exactOrAllNull?: { [key: string]: components["schemas"]["OperandTrace"] };
      exactOrNull?: { [key: string]: components["schemas"]["OperandTrace"] };
      fuzzy?: { [key: string]: components["schemas"]["OperandTrace"] };
      in?: components["schemas"]["OperandTrace"][];
      match?: boolean;
      multi?: { [key: string]: components["schemas"]["OperandTrace"] };
      not?: components["schemas"]["RuleTrace"][];
      notEquals?: components["schemas"]["OperandTrace"][];
      notExact?: { [key: string]: components["schemas"]["OperandTrace"] };
      notExactSame?: { [key: string]: components["schemas"]["OperandTrace"] };
      notFuzzySame?: { [key: string]: components["schemas"]["OperandTrace"] };
      or?: components["schemas"]["RuleTrace"][];
      priorWeight?: number;
      relevance?: number;
      weight?: number;
    };
    RuleVerdict: {
      bypassed?: boolean;
      inactive?: string;
      label?: string;
      matchAction?: string;
      matchActionLabel?: string;
      matched?: boolean;
      matchedByDocuments?: boolean;
      matchTokens?: { [key: string]: components["schemas"]["TokenList"] };
      negativeRule?: components["schemas"]["RuleTrace"];
      relevance?: number;
      rule?: components["schemas"]["RuleTrace"];
    };
    RuleYield: { merges: number; potentialMatches: number; uri: string };
    ScanCursor: { value: string };
    SearchRequest: {
      activeness?: string;
      cursor?: components["schemas"]["ScanCursor"];
      defaultMaxValues?: number;
      filter?: string;
      max?: number;
      offset?: number;
      options?: string;
      order?: string;
      select?: string;
      sort?: string;
    };
    SimulatedEntity: { entities: number; members?: string[]; records: number; uri: string };
    SimulatedPair: { first: string; outcome?: string; rules?: string[]; second: string };
    SimulatedRule: {
      candidates?: number;
      inactive?: string;
      label?: string;
      matches?: number;
      overcollisionedTokens?: number;
      uniqueMatches?: number;
      uri: string;
    };
    SimulationReport: {
      entitiesAfter?: number;
      entitiesBefore?: number;
      examples?: { [key: string]: components["schemas"]["SimulatedPair"][] };
      largestEntities?: components["schemas"]["SimulatedEntity"][];
      mergesGained: number;
      mergesLost: number;
      notes?: string[];
      potentialMatchesAfter?: number;
      potentialMatchesBefore?: number;
      potentialMatchesGained: number;
      potentialMatchesLost: number;
      potentialMatchesMerged?: number;
      rules?: components["schemas"]["SimulatedRule"][];
      stewards?: { [key: string]: { [key: string]: number } };
    };
    Source: { label?: string; uri: string };
    Split: { entity: string; parts: string[] };
    StaleType: { changedRules: string[]; entityType: string };
    Status: { status: string };
    Task: {
      createdBy: string;
      createdTime: number;
      currentState: components["schemas"]["TaskState"];
      duration?: string;
      endTime?: number;
      error?: string;
      groupId?: string;
      id: string;
      name: string;
      parameters: { [key: string]: string };
      startTime?: number;
      status: "SCHEDULED" | "PROCESSING" | "PAUSING" | "PAUSED" | "CANCELING" | "CANCELED" | "COMPLETED" | "FAILED";
      throughput?: number;
      type: string;
      updatedBy?: string;
      updatedTime?: number;
    };
    TaskFile: { expiresTime?: number; name: string; size?: number; url?: string };
    TaskState: {
      entitiesSplit?: number;
      estimatedSecondsLeft?: number;
      examples?: components["schemas"]["Split"][];
      exportUrls?: string[];
      files?: components["schemas"]["TaskFile"][];
      learned?: boolean;
      loaded?: number;
      mapping?: components["schemas"]["Mapping"];
      matchGroup?: components["schemas"]["MatchGroup"];
      mergesUndone?: number;
      note?: string;
      notes?: string[];
      numberOfExpectedObjects?: number;
      numberOfProcessedObjects?: number;
      percentComplete?: number;
      rejected?: number;
      report?: components["schemas"]["SimulationReport"];
      sampledRecords?: number;
      status?: string;
      stewardDecisions?: number;
    };
    TenantStatus: {
      behind?: components["schemas"]["StaleType"][];
      entityTypes?: { [key: string]: components["schemas"]["TypeCount"] };
      eventsQueueSize: number;
      flaggedRules?: components["schemas"]["Trouble"][];
      inactiveRules?: components["schemas"]["Trouble"][];
      ingestStalled?: string;
      matchingQueueSize: number;
      parked?: components["schemas"]["Troubled"];
      partlyMatched?: components["schemas"]["Troubled"];
      status: "Green" | "Yellow";
      tokensBehind?: boolean;
    };
    TokenList: { tokens?: string[]; warning?: string };
    Total: { total: number };
    Trouble: { reason: string; uri: string };
    Troubled: { count: number; entities: components["schemas"]["Trouble"][] };
    TypeCount: { entities: number; potentialMatches: number; records: number };
    Unmerged: { a: components["schemas"]["Entity"]; b: components["schemas"]["Entity"] };
    Validation: { errors: components["schemas"]["Problem"][]; inactiveRules?: Record<string, unknown>[]; warnings: components["schemas"]["Problem"][] };
    Verification: {
      outcome: "AUTO_MERGE" | "POTENTIAL_MATCH" | "NONE" | "SAME_ENTITY";
      rules?: { [key: string]: components["schemas"]["RuleVerdict"] };
      setAsNotMatch?: boolean;
      summary?: string[];
    };
  };
}
export interface operations {
  listTasks: {
    parameters: { query?: { max?: number; offset?: number }; path: { tenant: string } };
    responses: { 200: { content: { "application/json": components["schemas"]["Task"][] } } };
  };
  getTask: { parameters: { path: { id: string; tenant: string } }; responses: { 200: { content: { "application/json": components["schemas"]["Task"] } } } };
  stopTask: { parameters: { path: { id: string; tenant: string } }; responses: { 200: { content: { "application/json": components["schemas"]["Status"] } } } };
  downloadTaskFile: { parameters: { path: { id: string; name: string; tenant: string } }; responses: { 200: { content: { "*/*": string } } } };
  listFinishedTasks: {
    parameters: { query?: { max?: number; offset?: number }; path: { tenant: string } };
    responses: { 200: { content: { "application/json": components["schemas"]["Task"][] } } };
  };
  reconcile: {
    parameters: { path: { key: string; tenant: string } };
    requestBody: { content: { "application/x-www-form-urlencoded": Record<string, unknown> } };
    responses: { 200: { content: { "application/json": Record<string, unknown> } } };
  };
  getConfiguration: {
    parameters: { query?: { select?: string }; path: { tenant: string } };
    responses: { 200: { content: { "application/json": components["schemas"]["Configuration"] } } };
  };
  saveConfiguration: {
    parameters: { query?: { rebuild?: boolean }; header?: { "If-Match"?: string; "If-Unmodified-Since"?: string }; path: { tenant: string } };
    requestBody: { content: { "application/json": Record<string, unknown> } };
    responses: { 200: { content: { "application/json": Record<string, unknown> } } };
  };
  compareConfigurations: {
    parameters: { query?: { from?: number; to?: number }; path: { tenant: string } };
    responses: { 200: { content: { "application/json": components["schemas"]["ConfigurationChanges"] } } };
  };
  listConfigurationVersions: {
    parameters: { query?: { max?: number; offset?: number; select?: string }; path: { tenant: string } };
    responses: { 200: { content: { "application/json": components["schemas"]["ConfigurationVersion"][] } } };
  };
  restoreConfiguration: {
    parameters: { query?: { rebuild?: boolean }; header?: { "If-Match"?: string; "If-Unmodified-Since"?: string }; path: { tenant: string; version: number } };
    responses: { 200: { content: { "application/json": Record<string, unknown> } } };
  };
  learnMatchGroup: {
    parameters: { query?: { attributes?: string; entityType?: string }; path: { tenant: string } };
    requestBody?: { content: { "application/json": Record<string, unknown> } };
    responses: { 200: { content: { "application/json": components["schemas"]["Task"][] } } };
  };
  getConfigurationAsSaved: {
    parameters: { query?: { select?: string }; path: { tenant: string } };
    responses: { 200: { content: { "application/json": components["schemas"]["Configuration"] } } };
  };
  simulateConfiguration: {
    parameters: {
      query?: {
        encoding?: string;
        entityType?: string;
        headerLine?: number;
        sample?: number;
        separator?: string;
        sheet?: string;
        truthCluster?: string;
        truthId?: string;
      };
      path: { tenant: string };
    };
    requestBody: { content: { "application/json": Record<string, unknown> } };
    responses: { 200: { content: { "application/json": components["schemas"]["Task"][] } } };
  };
  undoMerges: {
    parameters: { query?: { dryRun?: boolean; entityType?: string; rules?: string; version?: string }; path: { tenant: string } };
    requestBody?: { content: { "application/json": Record<string, unknown> } };
    responses: { 200: { content: { "application/json": components["schemas"]["Task"][] } } };
  };
  validateConfiguration: {
    parameters: { path: { tenant: string } };
    requestBody: { content: { "application/json": Record<string, unknown> } };
    responses: { 200: { content: { "application/json": components["schemas"]["Validation"] } } };
  };
  addDefinition: {
    parameters: {
      header?: { "If-Match"?: string; "If-Unmodified-Since"?: string };
      path: {
        name: string;
        objectType:
          | "sources"
          | "entityTypes"
          | "relationTypes"
          | "groupTypes"
          | "graphTypes"
          | "interactionTypes"
          | "categoryTypes"
          | "changeRequestTypes"
          | "attributeTypes"
          | "groupingTypes"
          | "survivorshipStrategies"
          | "roles";
        tenant: string;
      };
    };
    requestBody: { content: { "application/json": Record<string, unknown> } };
    responses: { 200: { content: { "application/json": Record<string, unknown> } } };
  };
  deleteDefinition: {
    parameters: {
      header?: { "If-Match"?: string; "If-Unmodified-Since"?: string };
      path: {
        name: string;
        objectType:
          | "sources"
          | "entityTypes"
          | "relationTypes"
          | "groupTypes"
          | "graphTypes"
          | "interactionTypes"
          | "categoryTypes"
          | "changeRequestTypes"
          | "attributeTypes"
          | "groupingTypes"
          | "survivorshipStrategies"
          | "roles";
        tenant: string;
      };
    };
    responses: { 204: {} };
  };
  listMembers: {
    parameters: {
      query?: { inheritance?: boolean };
      path: {
        collection: "attributes" | "matchGroups" | "survivorshipGroups" | "surrogateCrosswalks";
        name: string;
        objectType:
          | "sources"
          | "entityTypes"
          | "relationTypes"
          | "groupTypes"
          | "graphTypes"
          | "interactionTypes"
          | "categoryTypes"
          | "changeRequestTypes"
          | "attributeTypes"
          | "groupingTypes"
          | "survivorshipStrategies"
          | "roles";
        tenant: string;
      };
    };
    responses: { 200: { content: { "application/json": Record<string, unknown>[] } } };
  };
  addMember: {
    parameters: {
      header?: { "If-Match"?: string; "If-Unmodified-Since"?: string };
      path: {
        collection: "attributes" | "matchGroups" | "survivorshipGroups" | "surrogateCrosswalks";
        member: string;
        name: string;
        objectType:
          | "sources"
          | "entityTypes"
          | "relationTypes"
          | "groupTypes"
          | "graphTypes"
          | "interactionTypes"
          | "categoryTypes"
          | "changeRequestTypes"
          | "attributeTypes"
          | "groupingTypes"
          | "survivorshipStrategies"
          | "roles";
        tenant: string;
      };
    };
    requestBody: { content: { "application/json": Record<string, unknown> } };
    responses: { 200: { content: { "application/json": Record<string, unknown> } } };
  };
  getEntities: {
    parameters: { query?: { defaultMaxValues?: number; explicitSurvivorshipGroup?: string; options?: string; select?: string }; path: { tenant: string } };
    requestBody: { content: { "application/json": Record<string, unknown> } };
    responses: { 200: { content: { "application/json": components["schemas"]["Entity"][] } } };
  };
  listOvercollisionedTokens: {
    parameters: { path: { tenant: string } };
    requestBody?: { content: { "application/json": Record<string, unknown> } };
    responses: { 200: { content: { "application/json": components["schemas"]["CollisionPage"] } } };
  };
  searchEntitiesByBody: {
    parameters: {
      query?: {
        activeness?: "active" | "all" | "not_active";
        defaultMaxValues?: number;
        explicitSurvivorshipGroup?: string;
        filter?: string;
        max?: number;
        offset?: number;
        options?: string;
        order?: "asc" | "desc";
        select?: string;
        sort?: string;
      };
      path: { tenant: string };
    };
    requestBody?: { content: { "application/json": components["schemas"]["SearchRequest"] } };
    responses: { 200: { content: { "application/json": components["schemas"]["Entity"][] } } };
  };
  countEntitiesByBody: {
    parameters: { query?: { activeness?: "active" | "all" | "not_active"; filter?: string; options?: string }; path: { tenant: string } };
    requestBody?: { content: { "application/json": components["schemas"]["SearchRequest"] } };
    responses: { 200: { content: { "application/json": components["schemas"]["Total"] } } };
  };
  verifyMatches: {
    parameters: {
      query?: { checkOvercollisionedTokens?: boolean; documentsFromDatabase?: boolean; rules?: string; show?: "brief" | "full"; time?: number };
      path: { tenant: string };
    };
    requestBody: { content: { "application/json": Record<string, unknown> } };
    responses: { 200: { content: { "application/json": components["schemas"]["Verification"] } } };
  };
  getEntity: {
    parameters: {
      query?: { defaultMaxValues?: number; explicitSurvivorshipGroup?: string; options?: string; select?: string; time?: number };
      path: { id: string; tenant: string };
    };
    responses: { 200: { content: { "application/json": components["schemas"]["Entity"] } } };
  };
  listChanges: {
    parameters: { query?: { filter?: string; max?: number; offset?: number; order?: "asc" | "desc"; showAll?: boolean }; path: { id: string; tenant: string } };
    responses: { 200: { content: { "application/json": components["schemas"]["HistoryEntry"][] } } };
  };
  getMergeTree: {
    parameters: { path: { id: string; tenant: string } };
    responses: { 200: { content: { "application/json": components["schemas"]["MergeTree"] } } };
  };
  listGroupsOfEntity: {
    parameters: {
      query?: { defaultMaxValues?: number; explicitSurvivorshipGroup?: string; options?: string; select?: string };
      path: { id: string; tenant: string };
    };
    responses: { 200: { content: { "application/json": components["schemas"]["Group"][] } } };
  };
  getMergeEvidence: {
    parameters: {
      query?: { contributorURI?: string; defaultMaxValues?: number; explicitSurvivorshipGroup?: string; options?: string; select?: string };
      path: { id: string; tenant: string };
    };
    responses: { 200: { content: { "application/json": components["schemas"]["Merge"][] } } };
  };
  previewMerge: {
    parameters: {
      query: { defaultMaxValues?: number; explicitSurvivorshipGroup?: string; options?: string; select?: string; uri: string };
      path: { id: string; tenant: string };
    };
    responses: { 200: { content: { "application/json": components["schemas"]["Entity"] } } };
  };
  listNotMatches: {
    parameters: {
      query?: { defaultMaxValues?: number; explicitSurvivorshipGroup?: string; options?: string; returnObjects?: boolean; select?: string };
      path: { id: string; tenant: string };
    };
    responses: { 200: { content: { "application/json": components["schemas"]["Mark"][] } } };
  };
  markNotMatch: {
    parameters: { query: { expectedVersions?: string; uri: string }; path: { id: string; tenant: string } };
    responses: { 200: { content: { "application/json": components["schemas"]["Status"] } } };
  };
  liftNotMatch: {
    parameters: { query: { uri: string }; path: { id: string; tenant: string } };
    responses: { 200: { content: { "application/json": components["schemas"]["Status"] } } };
  };
  mergeWith: {
    parameters: {
      query: {
        defaultMaxValues?: number;
        expectedVersions?: string;
        explicitSurvivorshipGroup?: string;
        explicitWinner?: string;
        options?: string;
        overrideNotMatch?: boolean;
        select?: string;
        uri: string;
      };
      path: { id: string; tenant: string };
    };
    responses: { 202: { content: { "application/json": components["schemas"]["Entity"] } } };
  };
  markMatch: {
    parameters: { query: { expectedVersions?: string; uri: string }; path: { id: string; tenant: string } };
    responses: { 200: { content: { "application/json": components["schemas"]["Status"] } } };
  };
  listTransitiveMatches: {
    parameters: {
      query?: {
        activeness?: "active" | "all" | "not_active";
        deep?: number;
        defaultMaxValues?: number;
        explicitSurvivorshipGroup?: string;
        filter?: string;
        forceMatch?: boolean;
        limit?: number;
        markMatchedValues?: boolean;
        max?: number;
        offset?: number;
        options?: string;
        order?: "asc" | "desc";
        rules?: string;
        select?: string;
        showObject?: string;
        showPath?: boolean;
        sort?: string;
        sources?: string;
        type?: string;
      };
      path: { id: string; tenant: string };
    };
    responses: { 200: { content: { "application/json": components["schemas"]["Match"][] } } };
  };
  unmergeTree: {
    parameters: {
      query: {
        contributorURI: string;
        defaultMaxValues?: number;
        expectedVersions?: string;
        explicitSurvivorshipGroup?: string;
        options?: string;
        select?: string;
      };
      path: { id: string; tenant: string };
    };
    responses: { 200: { content: { "application/json": components["schemas"]["Unmerged"] } } };
  };
  ignoreValue: {
    parameters: { path: { id: string; path: string; tenant: string } };
    requestBody: { content: { "application/json": Record<string, unknown> } };
    responses: { 200: { content: { "application/json": components["schemas"]["AttributeValue"] } } };
  };
  pinValue: {
    parameters: { path: { id: string; path: string; tenant: string } };
    requestBody: { content: { "application/json": Record<string, unknown> } };
    responses: { 200: { content: { "application/json": components["schemas"]["AttributeValue"] } } };
  };
  importFile: {
    parameters: {
      query?: {
        dateOrder?: "day-first" | "month-first";
        encoding?: string;
        entityType?: string;
        headerLine?: number;
        id?: string;
        learn?: boolean;
        mapping?: string;
        replaceConfiguration?: boolean;
        separator?: string;
        sheet?: string;
        size?: number;
        source?: string;
      };
      path: { tenant: string };
    };
    requestBody: { content: { "application/octet-stream": string } };
    responses: { 200: { content: { "application/json": components["schemas"]["Task"][] } } };
  };
  previewImport: {
    parameters: {
      query?: {
        dateOrder?: "day-first" | "month-first";
        encoding?: string;
        entityType?: string;
        headerLine?: number;
        id?: string;
        learn?: boolean;
        mapping?: string;
        replaceConfiguration?: boolean;
        separator?: string;
        sheet?: string;
        source?: string;
      };
      path: { tenant: string };
    };
    requestBody: { content: { "application/octet-stream": string } };
    responses: { 200: { content: { "application/json": components["schemas"]["ImportPreview"] } } };
  };
  appendToImport: {
    parameters: { query: { offset: number }; path: { id: string; tenant: string } };
    requestBody: { content: { "application/octet-stream": string } };
    responses: { 200: { content: { "application/json": Record<string, unknown> } } };
  };
  getMatchStatistics: {
    parameters: { query?: { entityType?: string; sample?: number }; path: { tenant: string } };
    responses: { 200: { content: { "application/json": components["schemas"]["MatchStatistics"] } } };
  };
  listPotentialMatches: {
    parameters: {
      query?: {
        cursor?: string;
        defaultMaxValues?: number;
        explicitSurvivorshipGroup?: string;
        max?: number;
        maxScore?: number;
        minScore?: number;
        options?: string;
        returnObjects?: boolean;
        rule?: string;
        select?: string;
        source?: string;
        type?: string;
      };
      path: { tenant: string };
    };
    responses: { 200: { content: { "application/json": components["schemas"]["PairPage"] } } };
  };
  rebuildMatches: {
    parameters: {
      query?: { changedOnly?: boolean; entitiesLimit?: number; entityType?: string; skipEntitiesCount?: number; uriList?: string };
      path: { tenant: string };
    };
    requestBody?: { content: { "application/json": Record<string, unknown> } };
    responses: { 200: { content: { "application/json": components["schemas"]["Task"][] } } };
  };
  listRelations: {
    parameters: {
      query?: {
        activeness?: "active" | "all" | "not_active";
        filter?: string;
        max?: number;
        offset?: number;
        options?: string;
        order?: "asc" | "desc";
        select?: string;
        sort?: string;
      };
      path: { tenant: string };
    };
    responses: { 200: { content: { "application/json": components["schemas"]["Relation"][] } } };
  };
  getCaller: { parameters: {}; responses: { 200: { content: { "application/json": components["schemas"]["Caller"] } } } };
  getStatus: {
    parameters: { query?: { counts?: boolean }; path: { tenant: string } };
    responses: { 200: { content: { "application/json": components["schemas"]["TenantStatus"] } } };
  };
  listTenants: { parameters: {}; responses: { 200: { content: { "application/json": string[] } } } };
  saveTenant: {
    parameters: { path: { tenant: string } };
    requestBody: { content: { "application/json": Record<string, unknown> } };
    responses: { 200: { content: { "application/json": Record<string, unknown> } } };
  };
  listClients: { parameters: { path: { tenant: string } }; responses: { 200: { content: { "application/json": components["schemas"]["Client"][] } } } };
  createClient: {
    parameters: { path: { tenant: string } };
    requestBody: { content: { "application/json": components["schemas"]["Client"] } };
    responses: { 200: { content: { "application/json": components["schemas"]["Client"] } } };
  };
  deleteClient: {
    parameters: { path: { clientId: string; tenant: string } };
    responses: { 200: { content: { "application/json": components["schemas"]["Status"] } } };
  };
  listReconcileKeys: {
    parameters: { path: { tenant: string } };
    responses: { 200: { content: { "application/json": components["schemas"]["ReconcileKey"][] } } };
  };
  createReconcileKey: {
    parameters: { path: { tenant: string } };
    requestBody: { content: { "application/json": components["schemas"]["ReconcileKey"] } };
    responses: { 200: { content: { "application/json": components["schemas"]["ReconcileKey"] } } };
  };
  revokeReconcileKey: {
    parameters: { path: { id: string; tenant: string } };
    responses: { 200: { content: { "application/json": components["schemas"]["Status"] } } };
  };
}

export const routes = {
  addDefinition: "POST /reltio/api/{tenant}/configuration/{objectType}/{name}",
  addMember: "POST /reltio/api/{tenant}/configuration/{objectType}/{name}/{collection}/{member}",
  appendToImport: "PUT /reltio/api/{tenant}/imports/{id}/file",
  compareConfigurations: "GET /reltio/api/{tenant}/configuration/_compare",
  countEntitiesByBody: "POST /reltio/api/{tenant}/entities/_total",
  createClient: "POST /reltio/tenants/{tenant}/clients",
  createReconcileKey: "POST /reltio/tenants/{tenant}/reconcileKeys",
  deleteClient: "DELETE /reltio/tenants/{tenant}/clients/{clientId}",
  deleteDefinition: "DELETE /reltio/api/{tenant}/configuration/{objectType}/{name}",
  downloadTaskFile: "GET /jobs/{tenant}/tasks/{id}/files/{name}",
  getCaller: "GET /reltio/me",
  getConfiguration: "GET /reltio/api/{tenant}/configuration",
  getConfigurationAsSaved: "GET /reltio/api/{tenant}/configuration/_noInheritance",
  getEntities: "POST /reltio/api/{tenant}/entities/_byUris",
  getEntity: "GET /reltio/api/{tenant}/entities/{id}",
  getMatchStatistics: "GET /reltio/api/{tenant}/matchStatistics",
  getMergeEvidence: "GET /reltio/api/{tenant}/entities/{id}/_mergeEvidence",
  getMergeTree: "GET /reltio/api/{tenant}/entities/{id}/_crosswalkTree",
  getStatus: "GET /reltio/status/tenant/{tenant}",
  getTask: "GET /jobs/{tenant}/tasks/{id}",
  ignoreValue: "PUT /reltio/api/{tenant}/entities/{id}/attributes/{path}/ignore",
  importFile: "POST /reltio/api/{tenant}/imports",
  learnMatchGroup: "POST /reltio/api/{tenant}/configuration/_learn",
  liftNotMatch: "DELETE /reltio/api/{tenant}/entities/{id}/_notMatch",
  listChanges: "GET /reltio/api/{tenant}/entities/{id}/_changes",
  listClients: "GET /reltio/tenants/{tenant}/clients",
  listConfigurationVersions: "GET /reltio/api/{tenant}/configuration/_history",
  listFinishedTasks: "GET /jobs/{tenant}/tasks/history",
  listGroupsOfEntity: "GET /reltio/api/{tenant}/entities/{id}/_groups",
  listMembers: "GET /reltio/api/{tenant}/configuration/{objectType}/{name}/{collection}",
  listNotMatches: "GET /reltio/api/{tenant}/entities/{id}/_notMatch",
  listOvercollisionedTokens: "POST /reltio/api/{tenant}/entities/_matches/_searchOvercollisioned",
  listPotentialMatches: "GET /reltio/api/{tenant}/potentialMatches",
  listReconcileKeys: "GET /reltio/tenants/{tenant}/reconcileKeys",
  listRelations: "GET /reltio/api/{tenant}/relations",
  listTasks: "GET /jobs/{tenant}/tasks",
  listTenants: "GET /reltio/tenants",
  listTransitiveMatches: "GET /reltio/api/{tenant}/entities/{id}/_transitiveMatches",
  markMatch: "POST /reltio/api/{tenant}/entities/{id}/_setAMatch",
  markNotMatch: "POST /reltio/api/{tenant}/entities/{id}/_notMatch",
  mergeWith: "POST /reltio/api/{tenant}/entities/{id}/_sameAs",
  pinValue: "PUT /reltio/api/{tenant}/entities/{id}/attributes/{path}/pin",
  previewImport: "POST /reltio/api/{tenant}/imports/_preview",
  previewMerge: "GET /reltio/api/{tenant}/entities/{id}/_mergePreview",
  rebuildMatches: "POST /reltio/api/{tenant}/rebuildmatchtable",
  reconcile: "POST /reconcile/{tenant}/{key}/0.2",
  restoreConfiguration: "POST /reltio/api/{tenant}/configuration/_history/{version}/_restore",
  revokeReconcileKey: "DELETE /reltio/tenants/{tenant}/reconcileKeys/{id}",
  saveConfiguration: "PUT /reltio/api/{tenant}/configuration",
  saveTenant: "PUT /reltio/tenants/{tenant}",
  searchEntitiesByBody: "POST /reltio/api/{tenant}/entities/_search",
  simulateConfiguration: "POST /reltio/api/{tenant}/configuration/_simulate",
  stopTask: "PUT /jobs/{tenant}/tasks/{id}/_stop",
  undoMerges: "POST /reltio/api/{tenant}/configuration/_undo",
  unmergeTree: "POST /reltio/api/{tenant}/entities/{id}/_treeUnmerge",
  validateConfiguration: "POST /reltio/api/{tenant}/configuration/_validate",
  verifyMatches: "POST /reltio/api/{tenant}/entities/_verifyMatches",
} as const;
