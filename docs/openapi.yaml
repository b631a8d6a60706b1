openapi: 3.0.3
info:
  title: Clearband API
  version: '1'
  description: Interference disputes in Australia's 3.4 GHz band.
paths:
  /api/v1/assessments/:
    post:
      operationId: assessments_create
      description: Assess a scenario, with the agency's terrain. Nothing is stored.
      parameters:
      - in: query
        name: studies
        schema:
          type: boolean
          default: false
        description: Add remedies and device boundaries, for up to 5 transmitters.
      tags:
      - assessments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ScenarioRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Analysis'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/:
    get:
      operationId: cases_list
      description: The cases that you may see. `queue`, `officer` and `priority` are
        for officers and delegates.
      parameters:
      - in: query
        name: lodged_from
        schema:
          type: string
          format: date
        description: Lodged from
      - in: query
        name: lodged_to
        schema:
          type: string
          format: date
        description: Lodged to
      - in: query
        name: officer
        schema:
          type: integer
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: priority
        schema:
          type: integer
          enum:
          - 1
          - 2
          - 3
        description: |-
          * `1` - Urgent
          * `2` - High
          * `3` - Normal
      - in: query
        name: q
        schema:
          type: string
        description: A reference, a party or a device id.
      - in: query
        name: queue
        schema:
          type: string
          enum:
          - for-a-delegate
          - mine
          - open
          - overdue
          - unassigned
          - waiting
        description: |-
          Queue

          * `open` - Open
          * `mine` - Mine
          * `unassigned` - Unassigned
          * `waiting` - Waiting on others
          * `overdue` - Overdue
          * `for-a-delegate` - For a delegate
      - in: query
        name: status
        schema:
          type: string
          enum:
          - awaiting-approval
          - closed
          - conciliation
          - declined
          - determined
          - directed
          - lodged
          - preliminary-view
          - reconsideration
          - reported
          - settled
          - under-review
          - withdrawn
        description: |-
          * `lodged` - Lodged
          * `under-review` - Under review
          * `preliminary-view` - Preliminary view
          * `awaiting-approval` - Awaiting approval
          * `determined` - Determined
          * `conciliation` - In conciliation
          * `reported` - Conciliator has reported
          * `directed` - Direction given
          * `reconsideration` - Under reconsideration
          * `closed` - Closed
          * `declined` - Declined
          * `withdrawn` - Withdrawn
          * `settled` - Settled
      tags:
      - cases
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCaseSummaryList'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: cases_lodge
      description: Lodge a complaint. Its assessment starts at once.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any text of your own. The same request with the same key lodges
          only once.
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LodgingRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/:
    get:
      operationId: cases_retrieve
      description: A case as you may see it, with what happens next and what you can
        do.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - cases
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/abandon-correction/:
    post:
      operationId: cases_abandon_correction
      description: Abandon the correction. The determination that was issued stands.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AbandonCorrectionActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/accept/:
    post:
      operationId: cases_accept
      description: Accept the complaint. The review begins. Each respondent gets a
        notice of the complaint and is asked to respond. If the case has no officer,
        it is assigned to you.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AcceptActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/accept-statements/:
    post:
      operationId: cases_accept_statements
      description: Accept statements. An accepted statement replaces the Register’s
        value and any other statement of the same fact. The case is then assessed
        again.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AcceptStatementsActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/add-conference-material/:
    post:
      operationId: cases_add_conference_material
      description: Add conference material. Officers and delegates do not see it.
        It stays out of the determination and the case bundle.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AddConferenceMaterialActionRequest'
          application/json:
            schema:
              $ref: '#/components/schemas/AddConferenceMaterialActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/add-evidence/:
    post:
      operationId: cases_add_evidence
      description: Add evidence. A file stays on the record once it is added.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AddEvidenceActionRequest'
          application/json:
            schema:
              $ref: '#/components/schemas/AddEvidenceActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/add-note/:
    post:
      operationId: cases_add_note
      description: Add an internal note. Only officers and delegates see notes. A
        note cannot be changed or removed.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AddNoteActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/add-transmitter/:
    post:
      operationId: cases_add_transmitter
      description: Add a transmitter. The case is assessed again with the transmitter
        in it. The agency tells its licensee once the complaint has been accepted.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AddTransmitterActionRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/adopt-boundary/:
    post:
      operationId: cases_adopt_boundary
      description: Adopt the indicative device boundary. The study’s result becomes
        a finding of fact, and the case is assessed again. The study uses the criterion
        that the agency entered. It is not a certificate.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AdoptBoundaryActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/answer-request/:
    post:
      operationId: cases_answer_request
      description: Answer a request for information. Give what you can. The request
        closes when you send your answer.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AnswerRequestActionRequest'
          application/json:
            schema:
              $ref: '#/components/schemas/AnswerRequestActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/approve/:
    post:
      operationId: cases_approve
      description: Approve the determination. The determination is issued to the parties
        in your name.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ApproveActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/assign/:
    post:
      operationId: cases_assign
      description: Assign the case. The officer gets the case’s emails and reminders.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AssignActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/call-conference/:
    post:
      operationId: cases_call_conference
      description: Call a compulsory conference. Each party gets a written notice,
        under section 210 of the Radiocommunications Act 1992.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CallConferenceActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/cancel-request/:
    post:
      operationId: cases_cancel_request
      description: Close a request without an answer. The party can no longer answer
        it, and the service target runs again.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CancelRequestActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/check-action/:
    post:
      operationId: cases_check_action
      description: Check a required action. The case can close once every required
        action is confirmed as complete.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CheckActionActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/choose-register/:
    post:
      operationId: cases_choose_register
      description: Choose the Register’s date. Clearband keeps every extract of the
        Register that has been imported.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChooseRegisterActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/close/:
    post:
      operationId: cases_close
      description: Close the case. Nothing remains to be done. The parties are told,
        and can still read the case.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CloseActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/comment/:
    post:
      operationId: cases_comment
      description: Comment on the preliminary view. The decision maker reads your
        comment before deciding, and the determination records it.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CommentActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/decline/:
    post:
      operationId: cases_decline
      description: Decline the complaint. The case ends, and the parties get a notice
        with your grounds and reasons.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DeclineActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/direct/:
    post:
      operationId: cases_direct
      description: Give a direction. This is a direction under section 212 of the
        Radiocommunications Act 1992.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DirectActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/give-no-direction/:
    post:
      operationId: cases_give_no_direction
      description: Give no direction. The parties get a notice of why no direction
        is given. Any determination stands.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GiveNoDirectionActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/give-preliminary-view/:
    post:
      operationId: cases_give_preliminary_view
      description: Give a preliminary view. The parties get the findings and your
        rulings, and have time to comment before a decision.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GivePreliminaryViewActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/invite-respondent/:
    post:
      operationId: cases_invite_respondent
      description: Invite a respondent. Nobody can sign in for this respondent yet,
        so it cannot read its notice. The invitation lets one person join, who can
        then invite others.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InviteRespondentActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/name-respondent/:
    post:
      operationId: cases_name_respondent
      description: Name and tell a respondent. Say who answers for a transmitter.
        They get a notice now if the complaint has been accepted, or else when it
        is.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NameRespondentActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/reconsider/:
    post:
      operationId: cases_reconsider
      description: Reconsider the direction. Affirm, vary or revoke the direction.
        The parties get a notice of your decision.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReconsiderActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/refer/:
    post:
      operationId: cases_refer
      description: Refer to a conciliator. The conciliator can read the case, apart
        from internal notes, and reports to the agency. Open requests for information
        are closed.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReferActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/remove-transmitter/:
    post:
      operationId: cases_remove_transmitter
      description: Remove a transmitter. The case is assessed again without it. What
        has been said about it stays on the record.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RemoveTransmitterActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/report/:
    post:
      operationId: cases_report
      description: Report on the conciliation. Your report ends the conciliation.
        A delegate then decides whether to give a direction.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/report-action/:
    post:
      operationId: cases_report_action
      description: Report a required action done. The officer checks your proof, and
        confirms the action or asks for more.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ReportActionActionRequest'
          application/json:
            schema:
              $ref: '#/components/schemas/ReportActionActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/request-information/:
    post:
      operationId: cases_request_information
      description: Request information. The service target pauses until the request
        is answered or closed. Only the party that you ask sees the request.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RequestInformationActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/reread-measurement/:
    post:
      operationId: cases_reread_measurement
      description: Read the file again. Answer what the file itself does not say.
        You do not need to upload it again.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RereadMeasurementActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/respond/:
    post:
      operationId: cases_respond
      description: Respond to the complaint. Give your side. The assessment turns
        on your transmitter’s emissions and on who was registered first, so give any
        of those facts that you can. Leave a box empty to say nothing.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/RespondActionRequest'
          application/json:
            schema:
              $ref: '#/components/schemas/RespondActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/rule/:
    post:
      operationId: cases_rule
      description: Adopt or depart from the outcome. The determination shows both
        the computed outcome and yours.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RuleActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/run-again/:
    post:
      operationId: cases_run_again
      description: Run the assessment again. A new assessment starts on the facts
        as they now stand. Earlier ones are kept.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RunAgainActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/seek-reconsideration/:
    post:
      operationId: cases_seek_reconsideration
      description: Ask for the direction to be reconsidered. You can ask within 28
        days of the direction. If the agency does not decide within 90 days, the direction
        stands.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SeekReconsiderationActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/send-back/:
    post:
      operationId: cases_send_back
      description: Return the draft to the officer. Say what must change. Only officers
        and delegates see your reasons.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SendBackActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/send-message/:
    post:
      operationId: cases_send_message
      description: Send a message. It goes on the record of the case. Its readers
        get an email that there is a message.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SendMessageActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/set-aside-statements/:
    post:
      operationId: cases_set_aside_statements
      description: Set statements aside. A statement that is set aside stays on the
        record, but the assessment does not use it.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SetAsideStatementsActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/settle/:
    post:
      operationId: cases_settle
      description: Record a settlement. The dispute with this respondent ends, and
        goes on against any other. Criteria that the two licensees agreed will govern
        later cases between them.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SettleActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/start-correction/:
    post:
      operationId: cases_start_correction
      description: Start a correction. The case goes back under review and is assessed
        again. The determination stands until its replacement is approved.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StartCorrectionActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/state-facts/:
    post:
      operationId: cases_state_facts
      description: State facts. Fill in only what you want to state. An officer’s
        statement counts at once. A party’s counts once the officer accepts it.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StateFactsActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/submit/:
    post:
      operationId: cases_submit
      description: Submit for approval. A delegate approves the determination or returns
        it to you. Any change to the case before then voids the submission.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubmitActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/use-measurement/:
    post:
      operationId: cases_use_measurement
      description: Use a measurement. What was understood from the file becomes a
        statement of fact. A party’s statement counts once the officer accepts it.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UseMeasurementActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/actions/withdraw/:
    post:
      operationId: cases_withdraw
      description: Withdraw the complaint. The case ends for good. If the interference
        returns, lodge a new complaint.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - case-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WithdrawActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Case'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/assessments/:
    get:
      operationId: cases_assessments_list
      description: The assessments. A party sees one once a preliminary view or a
        determination puts it forward.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - cases
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRunList'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/assessments/{number}/:
    get:
      operationId: cases_assessments_retrieve
      description: The findings of one finished assessment, with the scenario that
        replays them.
      parameters:
      - in: path
        name: number
        schema:
          type: integer
        required: true
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - cases
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CaseFindings'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/bundle/:
    get:
      operationId: cases_bundle_retrieve
      description: Download all of the case that you may see, with an index and checksums.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - cases
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/documents/:
    get:
      operationId: cases_documents_list
      description: Determinations and notices. A party sees each once it is issued.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - cases
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDocumentList'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/documents/{id}/file/:
    get:
      operationId: cases_documents_file_retrieve
      description: Download your copy of a determination or notice.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - cases
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/draft/:
    get:
      operationId: cases_draft_retrieve
      description: 'For officers and delegates: the determination as it would now
        read, marked as a draft.'
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - cases
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/evidence/:
    get:
      operationId: cases_evidence_list
      description: The files that you may open.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - cases
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEvidenceList'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/evidence/{id}/file/:
    get:
      operationId: cases_evidence_file_retrieve
      description: Download a file of evidence.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - cases
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            application/pdf:
              schema:
                type: string
                format: binary
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/history/:
    get:
      operationId: cases_history_list
      description: The case's events, oldest first.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - cases
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEventList'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/messages/:
    get:
      operationId: cases_messages_list
      description: Messages, responses, answers and comments, oldest first.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - cases
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMessageList'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/requests/:
    get:
      operationId: cases_requests_list
      description: Requests for information.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - cases
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedInformationRequestList'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/statements/:
    get:
      operationId: cases_statements_list
      description: The facts that people have stated, and which of them the officer
        accepted.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - cases
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStatementList'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/suspects/:
    get:
      operationId: cases_suspects_retrieve
      description: Rank the registered transmitters around the case's receiver.
      parameters:
      - in: query
        name: began
        schema:
          type: string
          format: date
        description: The day on which the trouble began.
      - in: query
        name: include_own
        schema:
          type: boolean
          default: false
        description: List the licensee's own network too.
      - in: query
        name: page
        schema:
          type: integer
        description: The page of results, from 1.
      - in: query
        name: page_size
        schema:
          type: integer
        description: Results on a page, up to 200.
      - in: query
        name: radius_km
        schema:
          type: number
          format: double
          maximum: 200
          minimum: 0.1
          default: 20.0
        description: How far to look.
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - cases
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RankingPage'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/what-if/:
    post:
      operationId: cases_what_if_create
      description: Assess the facts that you may see, with some of them changed. Nothing
        is stored.
      parameters:
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - cases
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WhatIfRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CaseFindings'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cases/{reference}/withheld-evidence/:
    get:
      operationId: cases_withheld_evidence_list
      description: The summaries of the other side's confidential files.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: path
        name: reference
        schema:
          type: string
        required: true
      tags:
      - cases
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedWithheldEvidenceList'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/dashboard/:
    get:
      operationId: dashboard_retrieve
      description: 'For officers and delegates: the size of each queue, and the caseload
        by stage, age and outcome.'
      tags:
      - dashboard
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dashboard'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/devices/:
    get:
      operationId: devices_list
      description: Search devices by id, name, frequency and distance. Around a place,
        the nearest come first.
      parameters:
      - in: query
        name: frequency_mhz
        schema:
          type: number
        description: In use at this frequency
      - in: query
        name: latitude
        schema:
          type: number
        description: GDA94, like −35.28
      - in: query
        name: licence
        schema:
          type: string
        description: A licence number
      - in: query
        name: licensee
        schema:
          type: string
        description: A client number
      - in: query
        name: longitude
        schema:
          type: number
        description: GDA94, like 149.10
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: A device, licence, site or client number; or words in the name
          of its site or licensee
      - in: query
        name: role
        schema:
          type: string
          enum:
          - receiver
          - transmitter
        description: |-
          Kind of device

          * `transmitter` - Transmitter
          * `receiver` - Receiver
      - in: query
        name: site
        schema:
          type: string
        description: A site id
      - in: query
        name: up_to_mhz
        schema:
          type: number
        description: To search a range
      - in: query
        name: within_km
        schema:
          type: number
        description: 10 km unless you say
      tags:
      - register
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRegisterDeviceList'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/devices.csv:
    get:
      operationId: devices_export
      description: The whole of a search as a CSV file.
      parameters:
      - in: query
        name: frequency_mhz
        schema:
          type: number
        description: In use at this frequency
      - in: query
        name: latitude
        schema:
          type: number
        description: GDA94, like −35.28
      - in: query
        name: licence
        schema:
          type: string
        description: A licence number
      - in: query
        name: licensee
        schema:
          type: string
        description: A client number
      - in: query
        name: longitude
        schema:
          type: number
        description: GDA94, like 149.10
      - in: query
        name: q
        schema:
          type: string
        description: A device, licence, site or client number; or words in the name
          of its site or licensee
      - in: query
        name: role
        schema:
          type: string
          enum:
          - receiver
          - transmitter
        description: |-
          Kind of device

          * `transmitter` - Transmitter
          * `receiver` - Receiver
      - in: query
        name: site
        schema:
          type: string
        description: A site id
      - in: query
        name: up_to_mhz
        schema:
          type: number
        description: To search a range
      - in: query
        name: within_km
        schema:
          type: number
        description: 10 km unless you say
      tags:
      - register
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/devices/{id}/:
    get:
      operationId: devices_retrieve
      description: A device with the evidence of when it was registered, its flags
        and its versions.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - register
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DeviceRecord'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/facts/:
    get:
      operationId: facts_list
      description: Every fact that can be stated, with how to write it.
      tags:
      - facts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Fact'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/licences/:
    get:
      operationId: licences_list
      description: Search licences by number and holder, and by the frequencies and
        places of their devices.
      parameters:
      - in: query
        name: frequency_mhz
        schema:
          type: number
        description: In use at this frequency
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - apparatus
          - area-wide
          - radiodetermination
          - spectrum
        description: |-
          Kind of licence

          * `spectrum` - Spectrum licence
          * `area-wide` - Area-wide apparatus licence
          * `radiodetermination` - Radiodetermination licence
          * `apparatus` - Apparatus licence
      - in: query
        name: latitude
        schema:
          type: number
        description: GDA94, like −35.28
      - in: query
        name: licensee
        schema:
          type: string
        description: A client number
      - in: query
        name: longitude
        schema:
          type: number
        description: GDA94, like 149.10
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: A licence or client number, or words in the licensee’s name
      - in: query
        name: up_to_mhz
        schema:
          type: number
        description: To search a range
      - in: query
        name: within_km
        schema:
          type: number
        description: 10 km unless you say
      tags:
      - register
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedLicenceList'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/licences.csv:
    get:
      operationId: licences_export
      description: The whole of a search as a CSV file.
      parameters:
      - in: query
        name: frequency_mhz
        schema:
          type: number
        description: In use at this frequency
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - apparatus
          - area-wide
          - radiodetermination
          - spectrum
        description: |-
          Kind of licence

          * `spectrum` - Spectrum licence
          * `area-wide` - Area-wide apparatus licence
          * `radiodetermination` - Radiodetermination licence
          * `apparatus` - Apparatus licence
      - in: query
        name: latitude
        schema:
          type: number
        description: GDA94, like −35.28
      - in: query
        name: licensee
        schema:
          type: string
        description: A client number
      - in: query
        name: longitude
        schema:
          type: number
        description: GDA94, like 149.10
      - in: query
        name: q
        schema:
          type: string
        description: A licence or client number, or words in the licensee’s name
      - in: query
        name: up_to_mhz
        schema:
          type: number
        description: To search a range
      - in: query
        name: within_km
        schema:
          type: number
        description: 10 km unless you say
      tags:
      - register
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/licences/{number}/:
    get:
      operationId: licences_retrieve
      description: A licence with its areas and restricted blocks. The number may
        hold a slash.
      parameters:
      - in: path
        name: number
        schema:
          type: string
        required: true
      tags:
      - register
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LicenceRecord'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/licensees/:
    get:
      operationId: licensees_list
      description: Search licensees that are not individuals, also by the frequencies
        and places of their devices.
      parameters:
      - in: query
        name: frequency_mhz
        schema:
          type: number
        description: In use at this frequency
      - in: query
        name: latitude
        schema:
          type: number
        description: GDA94, like −35.28
      - in: query
        name: longitude
        schema:
          type: number
        description: GDA94, like 149.10
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: A client number or ABN, or words in the name. Individuals are
          not listed
      - in: query
        name: up_to_mhz
        schema:
          type: number
        description: To search a range
      - in: query
        name: within_km
        schema:
          type: number
        description: 10 km unless you say
      tags:
      - register
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedLicenseeList'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/licensees.csv:
    get:
      operationId: licensees_export
      description: The whole of a search as a CSV file.
      parameters:
      - in: query
        name: frequency_mhz
        schema:
          type: number
        description: In use at this frequency
      - in: query
        name: latitude
        schema:
          type: number
        description: GDA94, like −35.28
      - in: query
        name: longitude
        schema:
          type: number
        description: GDA94, like 149.10
      - in: query
        name: q
        schema:
          type: string
        description: A client number or ABN, or words in the name. Individuals are
          not listed
      - in: query
        name: up_to_mhz
        schema:
          type: number
        description: To search a range
      - in: query
        name: within_km
        schema:
          type: number
        description: 10 km unless you say
      tags:
      - register
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/licensees/{client_number}/:
    get:
      operationId: licensees_retrieve
      description: A licensee. To list its licences, search licences with `licensee`.
      parameters:
      - in: path
        name: client_number
        schema:
          type: string
        required: true
      tags:
      - register
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LicenseeRecord'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/me/:
    get:
      operationId: me_retrieve
      description: The person whose token this is.
      tags:
      - people
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Me'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/organisations/:
    get:
      operationId: organisations_list
      description: Your organisations. Officers, delegates and administrators see
        them all.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - people
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedOrganisationList'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/organisations/{organisation_id}/invitations/:
    get:
      operationId: organisations_invitations_list
      description: Invitations that are waiting. Post an address to email it a link.
      parameters:
      - in: path
        name: organisation_id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - people
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedInvitationList'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: organisations_invitations_create
      description: Invitations that are waiting. Post an address to email it a link.
      parameters:
      - in: path
        name: organisation_id
        schema:
          type: integer
        required: true
      tags:
      - people
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InvitationRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/InvitationRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Invitation'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/organisations/{organisation_id}/invitations/{id}/:
    delete:
      operationId: organisations_invitations_destroy
      description: Revoke an invitation.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: organisation_id
        schema:
          type: integer
        required: true
      tags:
      - people
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/organisations/{organisation_id}/members/:
    get:
      operationId: organisations_members_list
      description: The people who act for an organisation.
      parameters:
      - in: path
        name: organisation_id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - people
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMemberList'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/organisations/{organisation_id}/members/{id}/:
    delete:
      operationId: organisations_members_destroy
      description: Remove a member. Only an administrator can remove the last one.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: organisation_id
        schema:
          type: integer
        required: true
      tags:
      - people
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/planning/:
    post:
      operationId: planning_create
      description: Rank the protected receivers around a proposed transmitter, in
        the scenario format, by margin.
      parameters:
      - in: query
        name: include_own
        schema:
          type: boolean
          default: false
        description: List the licensee's own network too.
      - in: query
        name: page
        schema:
          type: integer
        description: The page of results, from 1.
      - in: query
        name: page_size
        schema:
          type: integer
        description: Results on a page, up to 200.
      - in: query
        name: radius_km
        schema:
          type: number
          format: double
          maximum: 200
          minimum: 0.1
          default: 20.0
        description: How far to look.
      tags:
      - planning
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TransmitterRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RankingPage'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/self-check/:
    post:
      operationId: self_check_create
      description: 'Before lodging: is the receiver protected, who was first, what
        is missing? Nothing is stored.'
      tags:
      - self-check
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LodgingRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/sites/:
    get:
      operationId: sites_list
      description: Search sites by id, name, distance and the frequencies of their
        devices.
      parameters:
      - in: query
        name: frequency_mhz
        schema:
          type: number
        description: In use at this frequency
      - in: query
        name: latitude
        schema:
          type: number
          format: float
        description: GDA94, like −35.28
      - in: query
        name: longitude
        schema:
          type: number
          format: float
        description: GDA94, like 149.10
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: A site id or postcode, or words in the site’s name
      - in: query
        name: up_to_mhz
        schema:
          type: number
        description: To search a range
      - in: query
        name: within_km
        schema:
          type: number
        description: 10 km unless you say
      tags:
      - register
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSiteList'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/sites.csv:
    get:
      operationId: sites_export
      description: The whole of a search as a CSV file.
      parameters:
      - in: query
        name: frequency_mhz
        schema:
          type: number
        description: In use at this frequency
      - in: query
        name: latitude
        schema:
          type: number
          format: float
        description: GDA94, like −35.28
      - in: query
        name: longitude
        schema:
          type: number
          format: float
        description: GDA94, like 149.10
      - in: query
        name: q
        schema:
          type: string
        description: A site id or postcode, or words in the site’s name
      - in: query
        name: up_to_mhz
        schema:
          type: number
        description: To search a range
      - in: query
        name: within_km
        schema:
          type: number
        description: 10 km unless you say
      tags:
      - register
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/sites/{identifier}/:
    get:
      operationId: sites_retrieve
      description: A site. To list its devices, search devices with `site`.
      parameters:
      - in: path
        name: identifier
        schema:
          type: string
        required: true
      tags:
      - register
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SiteRecord'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/suspects/:
    get:
      operationId: suspects_list
      description: Rank the registered transmitters around a registered receiver by
        predicted margin.
      parameters:
      - in: query
        name: began
        schema:
          type: string
          format: date
        description: The day on which the trouble began.
      - in: query
        name: include_own
        schema:
          type: boolean
          default: false
        description: List the licensee's own network too.
      - in: query
        name: page
        schema:
          type: integer
        description: The page of results, from 1.
      - in: query
        name: page_size
        schema:
          type: integer
        description: Results on a page, up to 200.
      - in: query
        name: radius_km
        schema:
          type: number
          format: double
          maximum: 200
          minimum: 0.1
          default: 20.0
        description: How far to look.
      - in: query
        name: receiver
        schema:
          type: string
          minLength: 1
          maxLength: 60
        description: The receiver's id in the Register.
        required: true
      tags:
      - suspects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RankingPage'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: suspects_create
      description: Rank them around a receiver in the scenario format. Your organisations
        are its own network.
      parameters:
      - in: query
        name: began
        schema:
          type: string
          format: date
        description: The day on which the trouble began.
      - in: query
        name: include_own
        schema:
          type: boolean
          default: false
        description: List the licensee's own network too.
      - in: query
        name: page
        schema:
          type: integer
        description: The page of results, from 1.
      - in: query
        name: page_size
        schema:
          type: integer
        description: Results on a page, up to 200.
      - in: query
        name: radius_km
        schema:
          type: number
          format: double
          maximum: 200
          minimum: 0.1
          default: 20.0
        description: How far to look.
      tags:
      - suspects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReceiverRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RankingPage'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/verify/:
    post:
      operationId: verify_create
      description: Say whether a PDF is genuine, superseded, altered or unknown. It
        needs no token.
      tags:
      - verify
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/VerifyRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Verdict'
          description: ''
        '400':
          description: A parameter or field cannot be used.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '401':
          description: The token is missing, wrong or revoked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '403':
          description: This is not open to you, or not at this stage.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '404':
          description: There is no such record or page that you may see.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '406':
          description: The reply is not available in the format that you accept.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '429':
          description: Too many requests. The Retry-After header gives the seconds
            to wait.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '409':
          description: The record changed after you read it.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '413':
          description: The request is too large.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
        '415':
          description: The request is not in a format that this operation reads.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
components:
  schemas:
    AbandonCorrectionActionRequest:
      type: object
      description: Abandon the correction.
      properties:
        reasons:
          type: string
          minLength: 1
          description: Your reasons.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - reasons
      - version
    AcceptActionRequest:
      type: object
      description: Accept the complaint.
      properties:
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - version
    AcceptStatementsActionRequest:
      type: object
      description: Accept statements.
      properties:
        statements:
          type: array
          items:
            type: integer
          description: Statements to accept.
        reason:
          type: string
          description: Your reason. Needed if another statement gives a different
            value for the same fact.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - statements
      - version
    AddConferenceMaterialActionRequest:
      type: object
      description: Add conference material.
      properties:
        text:
          type: string
          minLength: 1
          description: What you want to say.
        file:
          type: string
          format: binary
          description: File. PDF, PNG, JPG, JPEG, DOCX, EML, ZIP, CSV, TSV, TXT, DAT,
            LOG, XLSX, XLS, ODS, MSI, PLN or ANT, up to 25 MB.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - text
    AddEvidenceActionRequest:
      type: object
      description: Add evidence.
      properties:
        kind:
          type: string
          description: 'Kind of file. One of: document, series, trace, pattern.'
        file:
          type: string
          format: binary
          description: File. PDF, PNG, JPG, JPEG, DOCX, EML, ZIP, CSV, TSV, TXT, DAT,
            LOG, XLSX, XLS, ODS, MSI, PLN or ANT, up to 25 MB.
        title:
          type: string
          minLength: 1
          description: Title. Like “Site survey of 4 March”.
        transmitter:
          type: integer
          description: What is it about?
        confidential:
          type: boolean
          description: Keep this file confidential. The agency sees it. The other
            side sees only your summary, and no fact taken from it.
        summary:
          type: string
          description: Summary. Needed if the file is confidential.
        version:
          type: integer
          description: The version of the case that you last saw.
        options:
          type: object
          additionalProperties:
            oneOf:
            - type: string
            - type: number
          description: How to read a measurement, like its `unit`.
      required:
      - file
      - title
    AddNoteActionRequest:
      type: object
      description: Add an internal note.
      properties:
        text:
          type: string
          minLength: 1
          description: Note.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - text
    AddTransmitterActionRequest:
      type: object
      description: Add a transmitter.
      properties:
        device:
          type: string
          description: Registration id. The transmitter’s id in the Register, like
            12930177.
        label:
          type: string
          description: Or a name for it, if it is not in the Register. Like “Water
            tower panel”. State what you know of it afterwards, under Facts.
        version:
          type: integer
          description: The version of the case that you last saw.
    AdoptBoundaryActionRequest:
      type: object
      description: Adopt the indicative device boundary.
      properties:
        transmitter:
          type: integer
          description: Transmitter.
        core_conditions:
          type: string
          description: What shows that it meets the core conditions of its licence?
            Needed if the study found the boundary criterion met. The study does not
            test them.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - transmitter
      - version
    Analysis:
      properties:
        assessment:
          $ref: '#/components/schemas/AnalysisAssessment'
        remedies:
          additionalProperties:
            $ref: '#/components/schemas/AnalysisRemedies'
          type: object
        boundaries:
          additionalProperties:
            $ref: '#/components/schemas/AnalysisBoundaryStudy'
          type: object
      required:
      - assessment
      type: object
    AnalysisAction:
      description: What the guidelines require of whom.
      properties:
        who:
          allOf:
          - type: string
            enum:
            - transmitter
            - receiver
            - nobody
        what:
          type: string
        cost:
          type: string
      required:
      - who
      - what
      type: object
    AnalysisAreaOutline:
      description: One piece of a licence area.
      properties:
        outer:
          items:
            maxItems: 2
            minItems: 2
            type: array
            items:
              type: number
          type: array
        holes:
          items:
            items:
              maxItems: 2
              minItems: 2
              type: array
              items:
                type: number
            type: array
          type: array
      required:
      - outer
      type: object
    AnalysisAssessment:
      properties:
        engine_version:
          type: string
        edition:
          type: string
        edition_title:
          type: string
        cautions:
          items:
            type: string
          type: array
        minimum_wanted_dbm:
          type: number
          nullable: true
        limit_dbm:
          type: number
          nullable: true
        total_unwanted_dbm:
          type: number
          nullable: true
        receiver:
          $ref: '#/components/schemas/AnalysisReceiverAssessment'
        transmitters:
          items:
            $ref: '#/components/schemas/AnalysisTransmitterAssessment'
          type: array
      required:
      - edition
      - edition_title
      - receiver
      type: object
    AnalysisBoundaryPoint:
      properties:
        bearing_deg:
          type: number
        distance_km:
          type: number
        latitude:
          type: number
        longitude:
          type: number
        closed:
          type: boolean
        breaches:
          type: boolean
      required:
      - bearing_deg
      - distance_km
      - latitude
      - longitude
      - closed
      - breaches
      type: object
    AnalysisBoundaryStudy:
      properties:
        transmitter_id:
          type: string
        criterion:
          $ref: '#/components/schemas/AnalysisCriterion'
        met:
          type: boolean
          nullable: true
        statement:
          type: string
        test:
          allOf:
          - type: string
            enum:
            - inside-own-area
            - outside-receiver-area
          nullable: true
        terrain:
          type: string
        delta_n:
          type: number
          nullable: true
        points:
          items:
            $ref: '#/components/schemas/AnalysisBoundaryPoint'
          type: array
        area:
          items:
            $ref: '#/components/schemas/AnalysisAreaOutline'
          type: array
      required:
      - transmitter_id
      - criterion
      - met
      - statement
      type: object
    AnalysisBudgetLine:
      description: A line of a link budget. Each total is the sum of the lines since
        the total before it.
      properties:
        label:
          type: string
        value:
          type: number
        unit:
          type: string
        note:
          type: string
        total:
          type: boolean
      required:
      - label
      - value
      - unit
      type: object
    AnalysisCriterion:
      additionalProperties: false
      description: The figures of the device boundary criterion. They come from the
        agency, and none has a default.
      properties:
        level_of_protection_dbm_per_mhz:
          maximum: 0
          minimum: -200
          type: number
        step_m:
          maximum: 5000
          minimum: 10
          type: number
        range_km:
          exclusiveMinimum: true
          maximum: 500
          type: number
          minimum: 0
        receiver_height_m:
          exclusiveMinimum: true
          maximum: 1000
          type: number
          minimum: 0
        receive_gain_dbi:
          maximum: 70
          minimum: -50
          type: number
        source:
          maxLength: 500
          minLength: 1
          pattern: ^[^\x00]*$
          type: string
      required:
      - level_of_protection_dbm_per_mhz
      - step_m
      - range_km
      - receiver_height_m
      - receive_gain_dbi
      - source
      type: object
    AnalysisFinding:
      properties:
        section:
          type: string
        title:
          type: string
        result:
          $ref: '#/components/schemas/AnalysisResult'
        reason:
          type: string
        facts:
          items:
            type: string
          type: array
        mechanism:
          allOf:
          - type: string
            enum:
            - emissions
            - selectivity
            - blocking
            - intermodulation
          nullable: true
      required:
      - section
      - title
      - result
      - reason
      type: object
    AnalysisFlag:
      description: Something for the officer to look at. It does not change the outcome.
      properties:
        topic:
          type: string
        text:
          type: string
      required:
      - topic
      - text
      type: object
    AnalysisLevelTest:
      description: A level at the receiver's antenna connector against its limit.
      properties:
        mechanism:
          allOf:
          - type: string
            enum:
            - emissions
            - selectivity
            - blocking
            - intermodulation
        section:
          type: string
        result:
          $ref: '#/components/schemas/AnalysisResult'
        level_dbm:
          type: number
          nullable: true
        bound:
          allOf:
          - type: string
            enum:
            - at most
            - at least
          nullable: true
        limit_dbm:
          type: number
          nullable: true
        margin_db:
          type: number
          nullable: true
      required:
      - mechanism
      - section
      - result
      type: object
    AnalysisMissing:
      description: A fact on which the outcome depends, or foreseeably will.
      properties:
        device_id:
          type: string
        subject:
          allOf:
          - type: string
            enum:
            - receiver
            - transmitter
            - case
        fact:
          type: string
        label:
          type: string
        supplier:
          allOf:
          - type: string
            enum:
            - complainant
            - respondent
            - officer
        why:
          type: string
      required:
      - device_id
      - subject
      - fact
      - label
      - supplier
      type: object
    AnalysisOtherReading:
      description: A reading that was not taken, and the different outcome that it
        would give.
      properties:
        name:
          type: string
        value:
          type: string
        statement:
          type: string
        outcome:
          $ref: '#/components/schemas/AnalysisOutcome'
      required:
      - name
      - value
      - statement
      - outcome
      type: object
    AnalysisOutcome:
      allOf:
      - type: string
        enum:
        - outside-guidelines
        - not-protected
        - class-licence
        - radar-acceptable
        - radar-unacceptable
        - must-accept
        - boundary-met
        - boundary-breached
        - compatible
        - reduce-emissions
        - receiver-has-priority
        - transmitter-has-priority
        - needs-information
    AnalysisReading:
      description: A way of reading the text where it is open.
      properties:
        name:
          type: string
        value:
          type: string
        statement:
          type: string
      required:
      - name
      - value
      - statement
      type: object
    AnalysisReceiverAssessment:
      description: Whether the receiver qualifies for protection from out-of-band
        interference, from anyone.
      properties:
        id:
          type: string
        protected:
          type: boolean
          nullable: true
        findings:
          items:
            $ref: '#/components/schemas/AnalysisFinding'
          type: array
        missing:
          items:
            $ref: '#/components/schemas/AnalysisMissing'
          type: array
      required:
      - id
      - protected
      type: object
    AnalysisRemedies:
      properties:
        options:
          items:
            $ref: '#/components/schemas/AnalysisRemedy'
          type: array
        tolerances:
          items:
            $ref: '#/components/schemas/AnalysisTolerance'
          type: array
        rests_on_others:
          type: boolean
      type: object
    AnalysisRemedy:
      description: The least change of one kind at the transmitter that ends every
        exceedance.
      properties:
        kind:
          allOf:
          - type: string
            enum:
            - filtering
            - power-cut
            - guard-band
            - antenna-turn
        title:
          type: string
        unit:
          type: string
        statement:
          type: string
        amount:
          type: number
          nullable: true
        outcome:
          nullable: true
          allOf:
          - $ref: '#/components/schemas/AnalysisOutcome'
      required:
      - kind
      - title
      - unit
      - statement
      type: object
    AnalysisResult:
      allOf:
      - type: string
        enum:
        - met
        - not-met
        - unknown
        - not-applicable
    AnalysisTolerance:
      description: The least rise and the least fall in one input that change the
        outcome. None if none was found.
      properties:
        label:
          type: string
        statement:
          type: string
        rise_db:
          type: number
          nullable: true
        outcome_after_rise:
          nullable: true
          allOf:
          - $ref: '#/components/schemas/AnalysisOutcome'
        fall_db:
          type: number
          nullable: true
        outcome_after_fall:
          nullable: true
          allOf:
          - $ref: '#/components/schemas/AnalysisOutcome'
      required:
      - label
      - statement
      type: object
    AnalysisTransmitterAssessment:
      properties:
        id:
          type: string
        outcome:
          $ref: '#/components/schemas/AnalysisOutcome'
        decision:
          type: string
        action:
          $ref: '#/components/schemas/AnalysisAction'
        sections:
          items:
            type: string
          type: array
        kind:
          allOf:
          - type: string
            enum:
            - in-band
            - out-of-band
          nullable: true
        first_in_time:
          allOf:
          - type: string
            enum:
            - receiver
            - transmitter
            - undecided
        first_in_time_reason:
          type: string
        minimum_wanted_dbm:
          type: number
          nullable: true
        limit_dbm:
          type: number
          nullable: true
        distance_km:
          type: number
          nullable: true
        path_model:
          allOf:
          - type: string
            enum:
            - measured
            - isolation
            - free-space
            - p452
          nullable: true
        path_loss_db:
          type: number
          nullable: true
        unwanted_dbm:
          type: number
          nullable: true
        unwanted_at_schedule_3_dbm:
          type: number
          nullable: true
        findings:
          items:
            $ref: '#/components/schemas/AnalysisFinding'
          type: array
        level_tests:
          items:
            $ref: '#/components/schemas/AnalysisLevelTest'
          type: array
        budget:
          items:
            $ref: '#/components/schemas/AnalysisBudgetLine'
          type: array
        missing:
          items:
            $ref: '#/components/schemas/AnalysisMissing'
          type: array
        flags:
          items:
            $ref: '#/components/schemas/AnalysisFlag'
          type: array
        readings:
          items:
            $ref: '#/components/schemas/AnalysisReading'
          type: array
        other_readings:
          items:
            $ref: '#/components/schemas/AnalysisOtherReading'
          type: array
        assumptions:
          items:
            type: string
          type: array
        withheld:
          type: boolean
      required:
      - id
      - outcome
      - decision
      - action
      - first_in_time
      type: object
    AnswerRequestActionRequest:
      type: object
      description: Answer a request for information.
      properties:
        text:
          type: string
          description: Your answer. Say where the facts come from, or why you cannot
            give them.
        file:
          type: string
          format: binary
          description: Evidence, such as a test report or proof of a date. PDF, PNG,
            JPG, JPEG, DOCX, EML, ZIP, CSV, TSV, TXT, DAT, LOG, XLSX, XLS, ODS, MSI,
            PLN or ANT, up to 25 MB.
        confidential:
          type: boolean
          description: Keep the facts and the file confidential. The agency sees them.
            The other side sees only your summary of the file.
        summary:
          type: string
          description: Summary for the other side. Needed only if you attach a confidential
            file.
        request:
          type: integer
          description: Request.
        version:
          type: integer
          description: The version of the case that you last saw.
        facts:
          type: object
          additionalProperties:
            oneOf:
            - type: string
            - type: number
          description: By name, like `transmitter-12.emissions`.
      required:
      - request
    ApproveActionRequest:
      type: object
      description: Approve the determination.
      properties:
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - version
    Assessment:
      properties:
        engine_version:
          type: string
        edition:
          type: string
        edition_title:
          type: string
        cautions:
          items:
            type: string
          type: array
        minimum_wanted_dbm:
          type: number
          nullable: true
        limit_dbm:
          type: number
          nullable: true
        total_unwanted_dbm:
          type: number
          nullable: true
        receiver:
          $ref: '#/components/schemas/AssessmentReceiverAssessment'
        transmitters:
          items:
            $ref: '#/components/schemas/AssessmentTransmitterAssessment'
          type: array
      required:
      - edition
      - edition_title
      - receiver
      type: object
    AssessmentAction:
      description: What the guidelines require of whom.
      properties:
        who:
          allOf:
          - type: string
            enum:
            - transmitter
            - receiver
            - nobody
        what:
          type: string
        cost:
          type: string
      required:
      - who
      - what
      type: object
    AssessmentBudgetLine:
      description: A line of a link budget. Each total is the sum of the lines since
        the total before it.
      properties:
        label:
          type: string
        value:
          type: number
        unit:
          type: string
        note:
          type: string
        total:
          type: boolean
      required:
      - label
      - value
      - unit
      type: object
    AssessmentFinding:
      properties:
        section:
          type: string
        title:
          type: string
        result:
          $ref: '#/components/schemas/AssessmentResult'
        reason:
          type: string
        facts:
          items:
            type: string
          type: array
        mechanism:
          allOf:
          - type: string
            enum:
            - emissions
            - selectivity
            - blocking
            - intermodulation
          nullable: true
      required:
      - section
      - title
      - result
      - reason
      type: object
    AssessmentFlag:
      description: Something for the officer to look at. It does not change the outcome.
      properties:
        topic:
          type: string
        text:
          type: string
      required:
      - topic
      - text
      type: object
    AssessmentLevelTest:
      description: A level at the receiver's antenna connector against its limit.
      properties:
        mechanism:
          allOf:
          - type: string
            enum:
            - emissions
            - selectivity
            - blocking
            - intermodulation
        section:
          type: string
        result:
          $ref: '#/components/schemas/AssessmentResult'
        level_dbm:
          type: number
          nullable: true
        bound:
          allOf:
          - type: string
            enum:
            - at most
            - at least
          nullable: true
        limit_dbm:
          type: number
          nullable: true
        margin_db:
          type: number
          nullable: true
      required:
      - mechanism
      - section
      - result
      type: object
    AssessmentMissing:
      description: A fact on which the outcome depends, or foreseeably will.
      properties:
        device_id:
          type: string
        subject:
          allOf:
          - type: string
            enum:
            - receiver
            - transmitter
            - case
        fact:
          type: string
        label:
          type: string
        supplier:
          allOf:
          - type: string
            enum:
            - complainant
            - respondent
            - officer
        why:
          type: string
      required:
      - device_id
      - subject
      - fact
      - label
      - supplier
      type: object
    AssessmentOtherReading:
      description: A reading that was not taken, and the different outcome that it
        would give.
      properties:
        name:
          type: string
        value:
          type: string
        statement:
          type: string
        outcome:
          $ref: '#/components/schemas/AssessmentOutcome'
      required:
      - name
      - value
      - statement
      - outcome
      type: object
    AssessmentOutcome:
      allOf:
      - type: string
        enum:
        - outside-guidelines
        - not-protected
        - class-licence
        - radar-acceptable
        - radar-unacceptable
        - must-accept
        - boundary-met
        - boundary-breached
        - compatible
        - reduce-emissions
        - receiver-has-priority
        - transmitter-has-priority
        - needs-information
    AssessmentReading:
      description: A way of reading the text where it is open.
      properties:
        name:
          type: string
        value:
          type: string
        statement:
          type: string
      required:
      - name
      - value
      - statement
      type: object
    AssessmentReceiverAssessment:
      description: Whether the receiver qualifies for protection from out-of-band
        interference, from anyone.
      properties:
        id:
          type: string
        protected:
          type: boolean
          nullable: true
        findings:
          items:
            $ref: '#/components/schemas/AssessmentFinding'
          type: array
        missing:
          items:
            $ref: '#/components/schemas/AssessmentMissing'
          type: array
      required:
      - id
      - protected
      type: object
    AssessmentResult:
      allOf:
      - type: string
        enum:
        - met
        - not-met
        - unknown
        - not-applicable
    AssessmentTransmitterAssessment:
      properties:
        id:
          type: string
        outcome:
          $ref: '#/components/schemas/AssessmentOutcome'
        decision:
          type: string
        action:
          $ref: '#/components/schemas/AssessmentAction'
        sections:
          items:
            type: string
          type: array
        kind:
          allOf:
          - type: string
            enum:
            - in-band
            - out-of-band
          nullable: true
        first_in_time:
          allOf:
          - type: string
            enum:
            - receiver
            - transmitter
            - undecided
        first_in_time_reason:
          type: string
        minimum_wanted_dbm:
          type: number
          nullable: true
        limit_dbm:
          type: number
          nullable: true
        distance_km:
          type: number
          nullable: true
        path_model:
          allOf:
          - type: string
            enum:
            - measured
            - isolation
            - free-space
            - p452
          nullable: true
        path_loss_db:
          type: number
          nullable: true
        unwanted_dbm:
          type: number
          nullable: true
        unwanted_at_schedule_3_dbm:
          type: number
          nullable: true
        findings:
          items:
            $ref: '#/components/schemas/AssessmentFinding'
          type: array
        level_tests:
          items:
            $ref: '#/components/schemas/AssessmentLevelTest'
          type: array
        budget:
          items:
            $ref: '#/components/schemas/AssessmentBudgetLine'
          type: array
        missing:
          items:
            $ref: '#/components/schemas/AssessmentMissing'
          type: array
        flags:
          items:
            $ref: '#/components/schemas/AssessmentFlag'
          type: array
        readings:
          items:
            $ref: '#/components/schemas/AssessmentReading'
          type: array
        other_readings:
          items:
            $ref: '#/components/schemas/AssessmentOtherReading'
          type: array
        assumptions:
          items:
            type: string
          type: array
        withheld:
          type: boolean
      required:
      - id
      - outcome
      - decision
      - action
      - first_in_time
      type: object
    AssignActionRequest:
      type: object
      description: Assign the case.
      properties:
        officer:
          type: integer
          description: Officer.
        priority:
          type: string
          description: 'Priority. One of: 1, 2, 3.'
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - officer
      - version
    CallConferenceActionRequest:
      type: object
      description: Call a compulsory conference.
      properties:
        day:
          type: string
          format: date
          description: Date.
        time:
          type: string
          minLength: 1
          description: Time. With its zone, like 10:00 am AEDT.
        place:
          type: string
          minLength: 1
          description: Place. An address, or how to join.
        matters:
          type: string
          description: What it will cover.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - day
      - place
      - time
    CancelRequestActionRequest:
      type: object
      description: Close a request without an answer.
      properties:
        request:
          type: integer
          description: Request.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - request
      - version
    Case:
      type: object
      properties:
        reference:
          type: string
        status:
          type: string
        version:
          type: integer
          description: Send it back with an action.
        lodged_at:
          type: string
          format: date-time
        complainant:
          $ref: '#/components/schemas/Party'
        receiver_label:
          type: string
        complaint:
          $ref: '#/components/schemas/Complaint'
        transmitters:
          type: array
          items:
            $ref: '#/components/schemas/NamedTransmitter'
        next_step:
          allOf:
          - $ref: '#/components/schemas/NextStep'
          readOnly: true
        deadlines:
          type: array
          items:
            $ref: '#/components/schemas/Deadline'
        required_actions:
          type: array
          items:
            $ref: '#/components/schemas/RequiredAction'
        open_actions:
          type: array
          items:
            type: string
          readOnly: true
          description: What you can do now.
        desk:
          allOf:
          - $ref: '#/components/schemas/Desk'
          nullable: true
          readOnly: true
          description: Null for anyone but officers and delegates.
      required:
      - complainant
      - complaint
      - deadlines
      - desk
      - lodged_at
      - next_step
      - open_actions
      - receiver_label
      - reference
      - required_actions
      - status
      - transmitters
      - version
    CaseFindings:
      description: An assessment as you may see it. `changes` is from the last one
        that you may see, or for a what-if.
      properties:
        number:
          type: integer
          nullable: true
        is_redacted:
          type: boolean
        scenario:
          $ref: '#/components/schemas/CaseFindingsScenario'
        analysis:
          $ref: '#/components/schemas/CaseFindingsAnalysis'
        changes:
          items:
            $ref: '#/components/schemas/CaseFindingsChange'
          type: array
      required:
      - number
      - is_redacted
      - scenario
      - analysis
      - changes
      type: object
    CaseFindingsAction:
      description: What the guidelines require of whom.
      properties:
        who:
          allOf:
          - type: string
            enum:
            - transmitter
            - receiver
            - nobody
        what:
          type: string
        cost:
          type: string
      required:
      - who
      - what
      type: object
    CaseFindingsAgreed:
      additionalProperties: false
      description: Criteria that the two licensees agreed in place of the edition's.
      properties:
        minimum_wanted_dbm_per_5mhz:
          type: number
          nullable: true
        ratio_db:
          type: number
          nullable: true
      type: object
    CaseFindingsAnalysis:
      properties:
        assessment:
          $ref: '#/components/schemas/CaseFindingsAssessment'
        remedies:
          additionalProperties:
            $ref: '#/components/schemas/CaseFindingsRemedies'
          type: object
        boundaries:
          additionalProperties:
            $ref: '#/components/schemas/CaseFindingsBoundaryStudy'
          type: object
      required:
      - assessment
      type: object
    CaseFindingsAntenna:
      additionalProperties: false
      properties:
        gain_dbi:
          type: number
          nullable: true
        azimuth_deg:
          type: number
          nullable: true
        beamwidth_deg:
          type: number
          nullable: true
        front_to_back_db:
          type: number
          nullable: true
        tilt_deg:
          type: number
          nullable: true
        pattern:
          nullable: true
          allOf:
          - $ref: '#/components/schemas/CaseFindingsPattern'
      type: object
    CaseFindingsAreaOutline:
      description: One piece of a licence area.
      properties:
        outer:
          items:
            maxItems: 2
            minItems: 2
            type: array
            items:
              type: number
          type: array
        holes:
          items:
            items:
              maxItems: 2
              minItems: 2
              type: array
              items:
                type: number
            type: array
          type: array
      required:
      - outer
      type: object
    CaseFindingsAssessment:
      properties:
        engine_version:
          type: string
        edition:
          type: string
        edition_title:
          type: string
        cautions:
          items:
            type: string
          type: array
        minimum_wanted_dbm:
          type: number
          nullable: true
        limit_dbm:
          type: number
          nullable: true
        total_unwanted_dbm:
          type: number
          nullable: true
        receiver:
          $ref: '#/components/schemas/CaseFindingsReceiverAssessment'
        transmitters:
          items:
            $ref: '#/components/schemas/CaseFindingsTransmitterAssessment'
          type: array
      required:
      - edition
      - edition_title
      - receiver
      type: object
    CaseFindingsBoundary:
      additionalProperties: false
      properties:
        met:
          type: boolean
          nullable: true
        source:
          type: string
      type: object
    CaseFindingsBoundaryPoint:
      properties:
        bearing_deg:
          type: number
        distance_km:
          type: number
        latitude:
          type: number
        longitude:
          type: number
        closed:
          type: boolean
        breaches:
          type: boolean
      required:
      - bearing_deg
      - distance_km
      - latitude
      - longitude
      - closed
      - breaches
      type: object
    CaseFindingsBoundaryStudy:
      properties:
        transmitter_id:
          type: string
        criterion:
          $ref: '#/components/schemas/CaseFindingsCriterion'
        met:
          type: boolean
          nullable: true
        statement:
          type: string
        test:
          allOf:
          - type: string
            enum:
            - inside-own-area
            - outside-receiver-area
          nullable: true
        terrain:
          type: string
        delta_n:
          type: number
          nullable: true
        points:
          items:
            $ref: '#/components/schemas/CaseFindingsBoundaryPoint'
          type: array
        area:
          items:
            $ref: '#/components/schemas/CaseFindingsAreaOutline'
          type: array
      required:
      - transmitter_id
      - criterion
      - met
      - statement
      type: object
    CaseFindingsBudgetLine:
      description: A line of a link budget. Each total is the sum of the lines since
        the total before it.
      properties:
        label:
          type: string
        value:
          type: number
        unit:
          type: string
        note:
          type: string
        total:
          type: boolean
      required:
      - label
      - value
      - unit
      type: object
    CaseFindingsChange:
      properties:
        about:
          type: string
        label:
          type: string
        before:
          type: string
        after:
          type: string
      required:
      - about
      - label
      - before
      - after
      type: object
    CaseFindingsCriterion:
      additionalProperties: false
      description: The figures of the device boundary criterion. They come from the
        agency, and none has a default.
      properties:
        level_of_protection_dbm_per_mhz:
          maximum: 0
          minimum: -200
          type: number
        step_m:
          maximum: 5000
          minimum: 10
          type: number
        range_km:
          exclusiveMinimum: true
          maximum: 500
          type: number
          minimum: 0
        receiver_height_m:
          exclusiveMinimum: true
          maximum: 1000
          type: number
          minimum: 0
        receive_gain_dbi:
          maximum: 70
          minimum: -50
          type: number
        source:
          maxLength: 500
          minLength: 1
          pattern: ^[^\x00]*$
          type: string
      required:
      - level_of_protection_dbm_per_mhz
      - step_m
      - range_km
      - receiver_height_m
      - receive_gain_dbi
      - source
      type: object
    CaseFindingsFinding:
      properties:
        section:
          type: string
        title:
          type: string
        result:
          $ref: '#/components/schemas/CaseFindingsResult'
        reason:
          type: string
        facts:
          items:
            type: string
          type: array
        mechanism:
          allOf:
          - type: string
            enum:
            - emissions
            - selectivity
            - blocking
            - intermodulation
          nullable: true
      required:
      - section
      - title
      - result
      - reason
      type: object
    CaseFindingsFlag:
      description: Something for the officer to look at. It does not change the outcome.
      properties:
        topic:
          type: string
        text:
          type: string
      required:
      - topic
      - text
      type: object
    CaseFindingsHourlySummary:
      additionalProperties: false
      description: Levels are at the receiver's antenna connector, in the measured
        bandwidth.
      properties:
        signal:
          allOf:
          - type: string
            enum:
            - wanted
            - unwanted
        time_percent:
          exclusiveMaximum: true
          exclusiveMinimum: true
          type: number
          minimum: 0
          maximum: 100
        period_s:
          exclusiveMinimum: true
          maximum: 100000000.0
          type: number
          minimum: 0
        assured_dbm:
          maximum: 100
          minimum: -300
          type: number
          nullable: true
        observed_dbm:
          maximum: 100
          minimum: -300
          type: number
          nullable: true
        worst_hour_start:
          format: date-time
          type: string
          nullable: true
        start:
          format: date-time
          type: string
        end:
          format: date-time
          type: string
        samples:
          minimum: 1
          type: integer
        gap_s:
          maximum: 10000000000.0
          minimum: 0
          type: number
        most_gap_in_an_hour_s:
          maximum: 10000000000.0
          minimum: 0
          type: number
        measured_bandwidth_mhz:
          maximum: 10000
          minimum: 1.0e-06
          type: number
        envelope:
          items:
            maxItems: 2
            minItems: 2
            type: array
            items:
              maximum: 100
              minimum: -300
              type: number
            nullable: true
          maxItems: 300
          type: array
      required:
      - signal
      - time_percent
      - period_s
      - start
      - end
      - samples
      - measured_bandwidth_mhz
      type: object
    CaseFindingsLevelTest:
      description: A level at the receiver's antenna connector against its limit.
      properties:
        mechanism:
          allOf:
          - type: string
            enum:
            - emissions
            - selectivity
            - blocking
            - intermodulation
        section:
          type: string
        result:
          $ref: '#/components/schemas/CaseFindingsResult'
        level_dbm:
          type: number
          nullable: true
        bound:
          allOf:
          - type: string
            enum:
            - at most
            - at least
          nullable: true
        limit_dbm:
          type: number
          nullable: true
        margin_db:
          type: number
          nullable: true
      required:
      - mechanism
      - section
      - result
      type: object
    CaseFindingsLicence:
      additionalProperties: false
      properties:
        type:
          allOf:
          - type: string
            enum:
            - spectrum
            - apparatus
            - radiodetermination
            - class
          nullable: true
        number:
          type: string
        issued: {}
        ranges_mhz:
          items:
            maxItems: 2
            minItems: 2
            type: array
            items:
              type: number
          type: array
        restricted_blocks_mhz:
          items:
            maxItems: 2
            minItems: 2
            type: array
            items:
              type: number
          type: array
          nullable: true
        area_cells:
          items:
            type: string
          type: array
      type: object
    CaseFindingsMissing:
      description: A fact on which the outcome depends, or foreseeably will.
      properties:
        device_id:
          type: string
        subject:
          allOf:
          - type: string
            enum:
            - receiver
            - transmitter
            - case
        fact:
          type: string
        label:
          type: string
        supplier:
          allOf:
          - type: string
            enum:
            - complainant
            - respondent
            - officer
        why:
          type: string
      required:
      - device_id
      - subject
      - fact
      - label
      - supplier
      type: object
    CaseFindingsOtherReading:
      description: A reading that was not taken, and the different outcome that it
        would give.
      properties:
        name:
          type: string
        value:
          type: string
        statement:
          type: string
        outcome:
          $ref: '#/components/schemas/CaseFindingsOutcome'
      required:
      - name
      - value
      - statement
      - outcome
      type: object
    CaseFindingsOutcome:
      allOf:
      - type: string
        enum:
        - outside-guidelines
        - not-protected
        - class-licence
        - radar-acceptable
        - radar-unacceptable
        - must-accept
        - boundary-met
        - boundary-breached
        - compatible
        - reduce-emissions
        - receiver-has-priority
        - transmitter-has-priority
        - needs-information
    CaseFindingsPath:
      additionalProperties: false
      description: A measured loss, a measured isolation, or a model. With none, the
        loss is that of free space.
      properties:
        loss_db:
          type: number
          nullable: true
        isolation_db:
          type: number
          nullable: true
        model:
          allOf:
          - type: string
            enum:
            - free-space
            - p452
          nullable: true
        profile:
          nullable: true
          allOf:
          - $ref: '#/components/schemas/CaseFindingsProfile'
        delta_n:
          type: number
          nullable: true
        n0:
          type: number
          nullable: true
        time_percent:
          type: number
          nullable: true
        polarisation:
          allOf:
          - type: string
            enum:
            - horizontal
            - vertical
          nullable: true
        coast_km:
          maxItems: 2
          minItems: 2
          type: array
          items:
            type: number
          nullable: true
        step_m:
          type: number
          nullable: true
        terrain:
          type: string
        fallback:
          type: string
      type: object
    CaseFindingsPattern:
      additionalProperties: false
      description: |-
        An antenna's cuts, as (angle in degrees, dB below the peak), straight in dB between the angles given.

        Horizontal angles run clockwise from boresight; a cut that stops at 180° is taken to be symmetrical.
        Vertical angles run downward from the horizon in front: 90° is the ground and 180° the horizon behind.
      properties:
        horizontal:
          items:
            maxItems: 2
            minItems: 2
            type: array
            items:
              anyOf:
              - maximum: 360
                minimum: -360
                type: number
              - maximum: 200
                minimum: 0
                type: number
          maxItems: 7201
          type: array
        vertical:
          items:
            maxItems: 2
            minItems: 2
            type: array
            items:
              anyOf:
              - maximum: 360
                minimum: -360
                type: number
              - maximum: 200
                minimum: 0
                type: number
          maxItems: 7201
          type: array
          nullable: true
        name:
          maxLength: 200
          pattern: ^[^\x00]*$
          type: string
        gain_dbi:
          type: number
          nullable: true
        electrical_tilt_deg:
          type: number
          nullable: true
      required:
      - horizontal
      type: object
    CaseFindingsPerformance:
      additionalProperties: false
      properties:
        selectivity_db:
          type: number
          nullable: true
        intermodulation_dbm:
          type: number
          nullable: true
        blocking_db:
          type: number
          nullable: true
      type: object
    CaseFindingsProfile:
      additionalProperties: false
      description: The ground from the transmitter to the receiver.
      properties:
        distance_km:
          items:
            type: number
          type: array
        height_m:
          items:
            type: number
          type: array
        zone:
          items:
            allOf:
            - type: string
              enum:
              - inland
              - coastal
              - sea
          type: array
          nullable: true
      required:
      - distance_km
      - height_m
      type: object
    CaseFindingsRadar:
      additionalProperties: false
      properties:
        level_dbm:
          type: number
          nullable: true
        criterion_dbm:
          type: number
          nullable: true
        source:
          type: string
      type: object
    CaseFindingsReading:
      description: A way of reading the text where it is open.
      properties:
        name:
          type: string
        value:
          type: string
        statement:
          type: string
      required:
      - name
      - value
      - statement
      type: object
    CaseFindingsReadings:
      additionalProperties: false
      description: The points on which the text is open.
      properties:
        unwanted_limit:
          allOf:
          - type: string
            enum:
            - minimum-wanted
            - actual-wanted
        selectivity:
          allOf:
          - type: string
            enum:
            - ratio
            - attenuation
        receiver_thresholds:
          allOf:
          - type: string
            enum:
            - stated
            - notional
        adjacent:
          allOf:
          - type: string
            enum:
            - abutting
            - any
        band:
          allOf:
          - type: string
            enum:
            - as-made
            - extended
        earlier_transmitters:
          allOf:
          - type: string
            enum:
            - excluded
            - included
        renewal:
          allOf:
          - type: string
            enum:
            - continues
            - new-licence
      type: object
    CaseFindingsReceiver:
      additionalProperties: false
      properties:
        id:
          type: string
        licensee:
          type: string
        site:
          type: string
        station:
          allOf:
          - type: string
            enum:
            - fixed
            - mobile
            - nomadic
          nullable: true
        registered: {}
        licence:
          $ref: '#/components/schemas/CaseFindingsLicence'
        centre_mhz:
          type: number
          nullable: true
        bandwidth_mhz:
          type: number
          nullable: true
        latitude:
          type: number
          nullable: true
        longitude:
          type: number
          nullable: true
        height_m:
          type: number
          nullable: true
        ground_m:
          type: number
          nullable: true
        antenna:
          $ref: '#/components/schemas/CaseFindingsAntenna'
        feeder_loss_db:
          type: number
          nullable: true
        sources:
          additionalProperties:
            type: string
          type: object
        notes:
          items:
            type: string
          type: array
        performance:
          $ref: '#/components/schemas/CaseFindingsPerformance'
        wanted_dbm:
          type: number
          nullable: true
        wanted_series:
          nullable: true
          allOf:
          - $ref: '#/components/schemas/CaseFindingsHourlySummary'
      required:
      - id
      type: object
    CaseFindingsReceiverAssessment:
      description: Whether the receiver qualifies for protection from out-of-band
        interference, from anyone.
      properties:
        id:
          type: string
        protected:
          type: boolean
          nullable: true
        findings:
          items:
            $ref: '#/components/schemas/CaseFindingsFinding'
          type: array
        missing:
          items:
            $ref: '#/components/schemas/CaseFindingsMissing'
          type: array
      required:
      - id
      - protected
      type: object
    CaseFindingsRemedies:
      properties:
        options:
          items:
            $ref: '#/components/schemas/CaseFindingsRemedy'
          type: array
        tolerances:
          items:
            $ref: '#/components/schemas/CaseFindingsTolerance'
          type: array
        rests_on_others:
          type: boolean
      type: object
    CaseFindingsRemedy:
      description: The least change of one kind at the transmitter that ends every
        exceedance.
      properties:
        kind:
          allOf:
          - type: string
            enum:
            - filtering
            - power-cut
            - guard-band
            - antenna-turn
        title:
          type: string
        unit:
          type: string
        statement:
          type: string
        amount:
          type: number
          nullable: true
        outcome:
          nullable: true
          allOf:
          - $ref: '#/components/schemas/CaseFindingsOutcome'
      required:
      - kind
      - title
      - unit
      - statement
      type: object
    CaseFindingsResult:
      allOf:
      - type: string
        enum:
        - met
        - not-met
        - unknown
        - not-applicable
    CaseFindingsScenario:
      additionalProperties: false
      properties:
        name:
          type: string
        edition:
          type: string
          nullable: true
        time_zone:
          type: string
        interference_date:
          format: date
          type: string
          nullable: true
        readings:
          $ref: '#/components/schemas/CaseFindingsReadings'
        agreed:
          $ref: '#/components/schemas/CaseFindingsAgreed'
        boundary_criterion:
          nullable: true
          allOf:
          - $ref: '#/components/schemas/CaseFindingsCriterion'
        sources:
          additionalProperties:
            type: string
          type: object
        receiver:
          $ref: '#/components/schemas/CaseFindingsReceiver'
        transmitters:
          items:
            $ref: '#/components/schemas/CaseFindingsTransmitter'
          type: array
      required:
      - receiver
      type: object
    CaseFindingsTolerance:
      description: The least rise and the least fall in one input that change the
        outcome. None if none was found.
      properties:
        label:
          type: string
        statement:
          type: string
        rise_db:
          type: number
          nullable: true
        outcome_after_rise:
          nullable: true
          allOf:
          - $ref: '#/components/schemas/CaseFindingsOutcome'
        fall_db:
          type: number
          nullable: true
        outcome_after_fall:
          nullable: true
          allOf:
          - $ref: '#/components/schemas/CaseFindingsOutcome'
      required:
      - label
      - statement
      type: object
    CaseFindingsTransmitter:
      additionalProperties: false
      properties:
        id:
          type: string
        licensee:
          type: string
        site:
          type: string
        station:
          allOf:
          - type: string
            enum:
            - fixed
            - mobile
            - nomadic
          nullable: true
        registered: {}
        licence:
          $ref: '#/components/schemas/CaseFindingsLicence'
        centre_mhz:
          type: number
          nullable: true
        bandwidth_mhz:
          type: number
          nullable: true
        latitude:
          type: number
          nullable: true
        longitude:
          type: number
          nullable: true
        height_m:
          type: number
          nullable: true
        ground_m:
          type: number
          nullable: true
        antenna:
          $ref: '#/components/schemas/CaseFindingsAntenna'
        feeder_loss_db:
          type: number
          nullable: true
        sources:
          additionalProperties:
            type: string
          type: object
        notes:
          items:
            type: string
          type: array
        eirp_dbm:
          type: number
          nullable: true
        emissions:
          nullable: true
        extra_filtering_db:
          type: number
        path:
          $ref: '#/components/schemas/CaseFindingsPath'
        measured_unwanted_dbm:
          type: number
          nullable: true
        measured_carrier_dbm:
          type: number
          nullable: true
        unwanted_series:
          nullable: true
          allOf:
          - $ref: '#/components/schemas/CaseFindingsHourlySummary'
        duplicate:
          type: boolean
          nullable: true
        boundary:
          $ref: '#/components/schemas/CaseFindingsBoundary'
        radar:
          $ref: '#/components/schemas/CaseFindingsRadar'
        agreed:
          $ref: '#/components/schemas/CaseFindingsAgreed'
      required:
      - id
      type: object
    CaseFindingsTransmitterAssessment:
      properties:
        id:
          type: string
        outcome:
          $ref: '#/components/schemas/CaseFindingsOutcome'
        decision:
          type: string
        action:
          $ref: '#/components/schemas/CaseFindingsAction'
        sections:
          items:
            type: string
          type: array
        kind:
          allOf:
          - type: string
            enum:
            - in-band
            - out-of-band
          nullable: true
        first_in_time:
          allOf:
          - type: string
            enum:
            - receiver
            - transmitter
            - undecided
        first_in_time_reason:
          type: string
        minimum_wanted_dbm:
          type: number
          nullable: true
        limit_dbm:
          type: number
          nullable: true
        distance_km:
          type: number
          nullable: true
        path_model:
          allOf:
          - type: string
            enum:
            - measured
            - isolation
            - free-space
            - p452
          nullable: true
        path_loss_db:
          type: number
          nullable: true
        unwanted_dbm:
          type: number
          nullable: true
        unwanted_at_schedule_3_dbm:
          type: number
          nullable: true
        findings:
          items:
            $ref: '#/components/schemas/CaseFindingsFinding'
          type: array
        level_tests:
          items:
            $ref: '#/components/schemas/CaseFindingsLevelTest'
          type: array
        budget:
          items:
            $ref: '#/components/schemas/CaseFindingsBudgetLine'
          type: array
        missing:
          items:
            $ref: '#/components/schemas/CaseFindingsMissing'
          type: array
        flags:
          items:
            $ref: '#/components/schemas/CaseFindingsFlag'
          type: array
        readings:
          items:
            $ref: '#/components/schemas/CaseFindingsReading'
          type: array
        other_readings:
          items:
            $ref: '#/components/schemas/CaseFindingsOtherReading'
          type: array
        assumptions:
          items:
            type: string
          type: array
        withheld:
          type: boolean
      required:
      - id
      - outcome
      - decision
      - action
      - first_in_time
      type: object
    CaseSummary:
      type: object
      description: Codes are plain text, so that a client keeps working when a later
        release adds one.
      properties:
        reference:
          type: string
          nullable: true
          description: Given on lodging.
          maxLength: 20
        status:
          type: string
          description: 'One of: draft, lodged, under-review, preliminary-view, awaiting-approval,
            determined, conciliation, reported, directed, reconsideration, closed,
            declined, withdrawn, settled.'
        complainant:
          $ref: '#/components/schemas/Party'
        receiver_label:
          type: string
          description: Its id in the scenario.
          maxLength: 60
        interference_date:
          type: string
          format: date
          nullable: true
        lodged_at:
          type: string
          format: date-time
          nullable: true
      required:
      - complainant
      - status
    CheckActionActionRequest:
      type: object
      description: Check a required action.
      properties:
        action:
          type: integer
          description: Required action.
        is_done:
          type: boolean
          description: Is it complete?
        reasons:
          type: string
          description: Your reasons. Needed if it is not complete, or if its owner
            has given no proof.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - action
      - is_done
      - version
    ChooseRegisterActionRequest:
      type: object
      description: Choose the Register’s date.
      properties:
        as_at_interference:
          type: boolean
          description: Take the Register as it stood on the day of the interference?
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - as_at_interference
      - version
    CloseActionRequest:
      type: object
      description: Close the case.
      properties:
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - version
    Colleague:
      type: object
      properties:
        id:
          type: integer
        name:
          type: string
        role:
          type: string
      required:
      - id
      - name
      - role
    CommentActionRequest:
      type: object
      description: Comment on the preliminary view.
      properties:
        text:
          type: string
          minLength: 1
          description: Your comment. Say which findings you dispute, and why. Or say
            that you agree.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - text
    Complaint:
      type: object
      description: Codes are plain text, so that a client keeps working when a later
        release adds one.
      properties:
        interference_date:
          type: string
          format: date
          nullable: true
        pattern:
          type: string
          description: 'One of: continuous, daily, intermittent, once.'
        description:
          type: string
        effect:
          type: string
        negotiation:
          type: string
      required:
      - pattern
    Dashboard:
      type: object
      properties:
        queues:
          type: object
          additionalProperties:
            type: integer
        charts:
          type: object
          additionalProperties:
            type: array
            items:
              $ref: '#/components/schemas/Tally'
        staff:
          type: array
          items:
            $ref: '#/components/schemas/Colleague'
          description: Those to whom a case can be assigned or referred.
      required:
      - charts
      - queues
      - staff
    DateEvidence:
      type: object
      properties:
        day:
          type: string
          format: date
          nullable: true
        strength:
          type: string
          description: exact, upper-bound or unknown
        text:
          type: string
          description: In words, with the time of day if it is proved.
        source:
          type: string
      required:
      - day
      - source
      - strength
      - text
    Deadline:
      type: object
      properties:
        task:
          type: string
        due_on:
          type: string
          format: date
        is_overdue:
          type: boolean
        party:
          allOf:
          - $ref: '#/components/schemas/Party'
          nullable: true
          description: Null if it falls on the agency.
      required:
      - due_on
      - is_overdue
      - party
      - task
    DeclineActionRequest:
      type: object
      description: Decline the complaint.
      properties:
        grounds:
          type: array
          items:
            type: string
            minLength: 1
          description: 'Grounds. Sections 205 and 207 of the Radiocommunications Act
            1992. Choose all that apply. One of: trivial, vexatious, interests-not-affected,
            another-remedy, no-negotiation.'
        reasons:
          type: string
          minLength: 1
          description: Your reasons.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - grounds
      - reasons
      - version
    Desk:
      type: object
      properties:
        officer:
          type: integer
          nullable: true
        priority:
          type: integer
          description: 1 is urgent, 2 high and 3 normal.
        is_stale:
          type: boolean
          description: Whether an import or an upgrade has outdated the run.
        draft_rulings:
          type: array
          items:
            $ref: '#/components/schemas/Ruling'
          readOnly: true
        missing:
          type: array
          items:
            type: string
          readOnly: true
          description: The facts that the assessment lacks, by name.
        related:
          type: array
          items:
            $ref: '#/components/schemas/RelatedCase'
          readOnly: true
      required:
      - draft_rulings
      - is_stale
      - missing
      - officer
      - priority
      - related
    DeviceRecord:
      type: object
      properties:
        attribution:
          type: string
          readOnly: true
          description: Keep these words with anything made from this.
        latest:
          $ref: '#/components/schemas/DeviceVersion'
        registered:
          $ref: '#/components/schemas/DateEvidence'
        licence_issued:
          $ref: '#/components/schemas/DateEvidence'
        ranges_mhz:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
          description: The licence’s ranges at the site; empty if unknown.
        flags:
          type: array
          items:
            $ref: '#/components/schemas/RegisterFlag'
          readOnly: true
        versions:
          type: array
          items:
            $ref: '#/components/schemas/DeviceVersion'
      required:
      - attribution
      - flags
      - latest
      - licence_issued
      - ranges_mhz
      - registered
      - versions
    DeviceVersion:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
          description: Clearband’s own number for it.
        identifier:
          type: string
          readOnly: true
          description: The Register’s id.
        id_kind:
          allOf:
          - $ref: '#/components/schemas/IdKindEnum'
          readOnly: true
        role:
          type: string
          readOnly: true
          description: transmitter or receiver
        licence_number:
          type: string
          readOnly: true
        licence_kind:
          type: string
          readOnly: true
          nullable: true
        licensee:
          type: string
          readOnly: true
          nullable: true
        client_number:
          type: string
          readOnly: true
          nullable: true
          description: Null for an individual.
        authorised_on:
          type: string
          format: date
          readOnly: true
          nullable: true
          description: 'As the extract gives it. Renewal may have overwritten it:
            for priority, use `registered`.'
        centre_mhz:
          type: number
          format: double
          readOnly: true
        bandwidth_mhz:
          type: number
          format: double
          readOnly: true
          nullable: true
        emission:
          type: string
          readOnly: true
        eirp_dbm:
          type: number
          format: double
          readOnly: true
          nullable: true
        eirp_is_derived:
          type: boolean
          readOnly: true
          description: From power, gain and feeder loss.
        antenna_gain_dbi:
          type: number
          format: double
          readOnly: true
          nullable: true
        azimuth_deg:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: From 0 up to 360; None means all round.
        height_m:
          type: number
          format: double
          readOnly: true
          nullable: true
        tilt_deg:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: The Register's sign is not reliable.
        polarisation:
          type: string
          readOnly: true
        feeder_loss_db:
          type: number
          format: double
          readOnly: true
          nullable: true
        site_identifier:
          type: string
          readOnly: true
        site_name:
          type: string
          readOnly: true
          nullable: true
        latitude:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: GDA94
        longitude:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: GDA94
        distance_km:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: From the place searched around, if any.
        first_seen_on:
          type: string
          format: date
          readOnly: true
        ended_on:
          type: string
          format: date
          readOnly: true
          nullable: true
          description: The date of the extract that changed or dropped it.
      required:
      - antenna_gain_dbi
      - authorised_on
      - azimuth_deg
      - bandwidth_mhz
      - centre_mhz
      - client_number
      - distance_km
      - eirp_dbm
      - eirp_is_derived
      - emission
      - ended_on
      - feeder_loss_db
      - first_seen_on
      - height_m
      - id
      - id_kind
      - identifier
      - latitude
      - licence_kind
      - licence_number
      - licensee
      - longitude
      - polarisation
      - role
      - site_identifier
      - site_name
      - tilt_deg
    DirectActionRequest:
      type: object
      description: Give a direction.
      properties:
        party:
          type: integer
          description: To whom is it given?
        direction:
          type: string
          minLength: 1
          description: Direction. What the party must do, or stop doing.
        due_on:
          type: string
          format: date
          description: To be met by.
        reasons:
          type: string
          minLength: 1
          description: Your reasons.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - direction
      - due_on
      - party
      - reasons
      - version
    Document:
      type: object
      description: Codes are plain text, so that a client keeps working when a later
        release adds one.
      properties:
        id:
          type: integer
          readOnly: true
        kind:
          type: string
          description: 'One of: complaint-notice, preliminary-view, determination,
            decline, withdrawal, settlement, referral, conference, report, direction,
            no-direction, reconsideration.'
        number:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          description: Counts the case's documents of this kind.
        made_at:
          type: string
          format: date-time
        issued_at:
          type: string
          format: date-time
          nullable: true
          description: When all its copies were stored.
        reply_by:
          type: string
          format: date
          nullable: true
          description: The last day for a response, comment or application.
        is_superseded:
          type: boolean
          readOnly: true
        assessment:
          type: integer
          nullable: true
        rulings:
          type: array
          items:
            $ref: '#/components/schemas/Ruling'
          readOnly: true
        job:
          allOf:
          - $ref: '#/components/schemas/Progress'
          nullable: true
        sha256:
          type: string
          nullable: true
          readOnly: true
          description: Of your copy. Null until it is issued.
      required:
      - assessment
      - id
      - is_superseded
      - job
      - kind
      - number
      - rulings
      - sha256
    Event:
      type: object
      description: Codes are plain text, so that a client keeps working when a later
        release adds one.
      properties:
        kind:
          type: string
          maxLength: 40
        text:
          type: string
        party:
          allOf:
          - $ref: '#/components/schemas/Party'
          nullable: true
          description: Whose it is. Null for the agency.
        access:
          type: string
          description: 'One of: parties, confidential, internal, conference.'
        created_at:
          type: string
          format: date-time
      required:
      - access
      - kind
      - party
      - text
    Evidence:
      type: object
      description: Codes are plain text, so that a client keeps working when a later
        release adds one.
      properties:
        id:
          type: integer
          readOnly: true
        kind:
          type: string
          description: 'One of: document, series, trace, pattern.'
        title:
          type: string
          maxLength: 200
        summary:
          type: string
          description: All that the other party sees of confidential evidence.
        filename:
          type: string
          maxLength: 255
        size_bytes:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        sha256:
          type: string
          maxLength: 64
        transmitter:
          type: integer
          nullable: true
        job:
          allOf:
          - $ref: '#/components/schemas/Progress'
          nullable: true
          description: The reading of a measurement or pattern.
        understood:
          type: array
          items:
            type: string
          readOnly: true
          description: What was understood of it, in sentences.
        problem:
          type: string
          description: Why the file could not be read.
        problem_option:
          type: string
          description: The option that would settle it.
          maxLength: 40
        party:
          allOf:
          - $ref: '#/components/schemas/Party'
          nullable: true
          description: Whose it is. Null for the agency.
        access:
          type: string
          description: 'One of: parties, confidential, internal, conference.'
        created_at:
          type: string
          format: date-time
      required:
      - access
      - filename
      - id
      - job
      - kind
      - party
      - sha256
      - size_bytes
      - title
      - understood
    Fact:
      type: object
      properties:
        subject:
          type: string
          description: 'One of: receiver, transmitter, case.'
        key:
          type: string
        title:
          type: string
        unit:
          type: string
        help:
          type: string
        choices:
          type: array
          items:
            type: string
          readOnly: true
      required:
      - choices
      - help
      - key
      - subject
      - title
      - unit
    GiveNoDirectionActionRequest:
      type: object
      description: Give no direction.
      properties:
        reasons:
          type: string
          minLength: 1
          description: Your reasons.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - reasons
      - version
    GivePreliminaryViewActionRequest:
      type: object
      description: Give a preliminary view.
      properties:
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - version
    IdKindEnum:
      enum:
      - registration
      - efl
      type: string
      description: |-
        * `registration` - Registration id
        * `efl` - EFL id
    InformationRequest:
      type: object
      description: Codes are plain text, so that a client keeps working when a later
        release adds one.
      properties:
        id:
          type: integer
          readOnly: true
        question:
          type: string
        asked_for:
          type: array
          items:
            type: string
          description: The facts, by name.
        due_on:
          type: string
          format: date
        closed_at:
          type: string
          format: date-time
          nullable: true
        answer:
          type: integer
          nullable: true
        party:
          allOf:
          - $ref: '#/components/schemas/Party'
          nullable: true
          description: Whose it is. Null for the agency.
        access:
          type: string
          description: 'One of: parties, confidential, internal, conference.'
        created_at:
          type: string
          format: date-time
      required:
      - access
      - asked_for
      - due_on
      - id
      - party
    Invitation:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        email:
          type: string
          format: email
          maxLength: 254
        created_at:
          type: string
          format: date-time
          readOnly: true
        expires_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - email
      - expires_at
      - id
    InvitationRequest:
      type: object
      properties:
        email:
          type: string
          format: email
          minLength: 1
          maxLength: 254
      required:
      - email
    InviteRespondentActionRequest:
      type: object
      description: Invite a respondent.
      properties:
        respondent:
          type: integer
          description: Respondent.
        email:
          type: string
          minLength: 1
          description: Email address. Check first that this person acts for the respondent.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - email
      - respondent
    Licence:
      type: object
      properties:
        number:
          type: string
          readOnly: true
        kind:
          type: string
          readOnly: true
          nullable: true
          description: spectrum, area-wide, radiodetermination or apparatus
        category:
          type: string
          readOnly: true
        status:
          type: string
          readOnly: true
          nullable: true
        licensee:
          type: string
          readOnly: true
          nullable: true
        client_number:
          type: string
          readOnly: true
          nullable: true
          description: Null for an individual.
        issued_on:
          type: string
          format: date
          readOnly: true
          nullable: true
          description: Renewal and reissue overwrite this.
        effective_on:
          type: string
          format: date
          readOnly: true
          nullable: true
        expires_on:
          type: string
          format: date
          readOnly: true
          nullable: true
      required:
      - category
      - client_number
      - effective_on
      - expires_on
      - issued_on
      - kind
      - licensee
      - number
      - status
    LicenceArea:
      type: object
      properties:
        code:
          type: string
          readOnly: true
        name:
          type: string
          readOnly: true
        ranges_mhz:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
          readOnly: true
        cells:
          type: string
          readOnly: true
          description: HCIS cell ids, separated by spaces.
      required:
      - cells
      - code
      - name
      - ranges_mhz
    LicenceRecord:
      type: object
      properties:
        number:
          type: string
          readOnly: true
        kind:
          type: string
          readOnly: true
          nullable: true
          description: spectrum, area-wide, radiodetermination or apparatus
        category:
          type: string
          readOnly: true
        status:
          type: string
          readOnly: true
          nullable: true
        licensee:
          type: string
          readOnly: true
          nullable: true
        client_number:
          type: string
          readOnly: true
          nullable: true
          description: Null for an individual.
        issued_on:
          type: string
          format: date
          readOnly: true
          nullable: true
          description: Renewal and reissue overwrite this.
        effective_on:
          type: string
          format: date
          readOnly: true
          nullable: true
        expires_on:
          type: string
          format: date
          readOnly: true
          nullable: true
        ended_on:
          type: string
          format: date
          readOnly: true
          nullable: true
          description: When it left the Register.
        areas:
          type: array
          items:
            $ref: '#/components/schemas/LicenceArea'
          readOnly: true
        restricted_blocks:
          type: array
          items:
            $ref: '#/components/schemas/RestrictedBlock'
          readOnly: true
        attribution:
          type: string
          readOnly: true
          description: Keep these words with anything made from this.
      required:
      - areas
      - attribution
      - category
      - client_number
      - effective_on
      - ended_on
      - expires_on
      - issued_on
      - kind
      - licensee
      - number
      - restricted_blocks
      - status
    Licensee:
      type: object
      properties:
        client_number:
          type: string
          readOnly: true
        name:
          type: string
          readOnly: true
        trading_name:
          type: string
          readOnly: true
        abn:
          type: string
          readOnly: true
      required:
      - abn
      - client_number
      - name
      - trading_name
    LicenseeRecord:
      type: object
      properties:
        client_number:
          type: string
          readOnly: true
        name:
          type: string
          readOnly: true
        trading_name:
          type: string
          readOnly: true
        abn:
          type: string
          readOnly: true
        attribution:
          type: string
          readOnly: true
          description: Keep these words with anything made from this.
      required:
      - abn
      - attribution
      - client_number
      - name
      - trading_name
    LodgedDeviceRequest:
      type: object
      description: A misspelt key is an error, so that nothing sent is dropped in
        silence.
      properties:
        device:
          type: string
          minLength: 1
          description: Its id in the Register.
          maxLength: 60
        name:
          type: string
          minLength: 1
          description: In place of `device`, if it has none.
          maxLength: 60
        facts:
          type: object
          additionalProperties:
            oneOf:
            - type: string
            - type: number
          description: By the keys that `facts/` lists, like `wanted_dbm`.
    LodgingRequest:
      type: object
      description: A misspelt key is an error, so that nothing sent is dropped in
        silence.
      properties:
        organisation:
          type: integer
          description: Needed if you act for more than one.
        receiver:
          $ref: '#/components/schemas/LodgedDeviceRequest'
        transmitters:
          type: array
          items:
            $ref: '#/components/schemas/LodgedDeviceRequest'
          description: Leave it out if the source is unknown.
          maxItems: 100
        interference_date:
          type: string
          format: date
        pattern:
          $ref: '#/components/schemas/PatternEnum'
        description:
          type: string
          minLength: 1
          maxLength: 20000
        effect:
          type: string
          maxLength: 20000
        negotiation:
          type: string
          maxLength: 20000
        facts_source:
          type: string
          minLength: 1
          description: Where the facts come from.
          maxLength: 300
        confidential:
          type: boolean
          description: Keep the facts from the other side.
      required:
      - description
      - interference_date
      - receiver
    Me:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          readOnly: true
        email:
          type: string
          format: email
          readOnly: true
        role:
          type: string
          readOnly: true
          description: licensee, officer, delegate, conciliator or administrator
        organisations:
          type: array
          items:
            $ref: '#/components/schemas/Organisation'
          readOnly: true
      required:
      - email
      - id
      - name
      - organisations
      - role
    Member:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          readOnly: true
        email:
          type: string
          format: email
          readOnly: true
        is_active:
          type: boolean
          readOnly: true
      required:
      - email
      - id
      - is_active
      - name
    Message:
      type: object
      description: Codes are plain text, so that a client keeps working when a later
        release adds one.
      properties:
        id:
          type: integer
          readOnly: true
        kind:
          type: string
          description: 'One of: message, note, response, answer, comment, proof, conference.'
        text:
          type: string
        party:
          allOf:
          - $ref: '#/components/schemas/Party'
          nullable: true
          description: Whose it is. Null for the agency.
        access:
          type: string
          description: 'One of: parties, confidential, internal, conference.'
        created_at:
          type: string
          format: date-time
      required:
      - access
      - id
      - kind
      - party
      - text
    NameRespondentActionRequest:
      type: object
      description: Name and tell a respondent.
      properties:
        transmitter:
          type: integer
          description: Transmitter.
        respondent:
          type: integer
          description: Organisation that answers for it.
        client_number:
          type: integer
          description: Or its client number. As the Register shows it, for a licensee
            that is not listed above.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - transmitter
      - version
    NamedTransmitter:
      type: object
      description: Codes are plain text, so that a client keeps working when a later
        release adds one.
      properties:
        id:
          type: integer
          readOnly: true
        label:
          type: string
          description: Its id in the scenario.
          maxLength: 60
        device:
          type: integer
          nullable: true
          description: Empty if it was typed in.
        respondent:
          allOf:
          - $ref: '#/components/schemas/Party'
          nullable: true
        notified_at:
          type: string
          format: date-time
          nullable: true
        removed_at:
          type: string
          format: date-time
          nullable: true
      required:
      - id
      - label
      - respondent
    NextStep:
      type: object
      properties:
        ball:
          type: string
          description: Who has it. Blank once the case has ended.
        text:
          type: string
        action:
          type: string
          nullable: true
      required:
      - action
      - ball
      - text
    Organisation:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          readOnly: true
        client_numbers:
          type: array
          items:
            type: string
          readOnly: true
          description: The Register clients that it acts for.
      required:
      - client_numbers
      - id
      - name
    PaginatedCaseSummaryList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/CaseSummary'
    PaginatedDocumentList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Document'
    PaginatedEventList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Event'
    PaginatedEvidenceList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Evidence'
    PaginatedInformationRequestList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/InformationRequest'
    PaginatedInvitationList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Invitation'
    PaginatedLicenceList:
      type: object
      required:
      - count
      - results
      - as_at
      - attribution
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Licence'
        as_at:
          type: string
          format: date
          nullable: true
          description: The extract’s date.
        attribution:
          type: string
    PaginatedLicenseeList:
      type: object
      required:
      - count
      - results
      - as_at
      - attribution
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Licensee'
        as_at:
          type: string
          format: date
          nullable: true
          description: The extract’s date.
        attribution:
          type: string
    PaginatedMemberList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Member'
    PaginatedMessageList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Message'
    PaginatedOrganisationList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Organisation'
    PaginatedRegisterDeviceList:
      type: object
      required:
      - count
      - results
      - as_at
      - attribution
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/RegisterDevice'
        as_at:
          type: string
          format: date
          nullable: true
          description: The extract’s date.
        attribution:
          type: string
    PaginatedRunList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Run'
    PaginatedSiteList:
      type: object
      required:
      - count
      - results
      - as_at
      - attribution
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Site'
        as_at:
          type: string
          format: date
          nullable: true
          description: The extract’s date.
        attribution:
          type: string
    PaginatedStatementList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Statement'
    PaginatedWithheldEvidenceList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/WithheldEvidence'
    Party:
      type: object
      description: Codes are plain text, so that a client keeps working when a later
        release adds one.
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
      required:
      - id
      - name
    PatternEnum:
      enum:
      - continuous
      - daily
      - intermittent
      - once
      type: string
      description: |-
        * `continuous` - All the time
        * `daily` - Every day
        * `intermittent` - Now and then
        * `once` - Once
    Progress:
      type: object
      description: Codes are plain text, so that a client keeps working when a later
        release adds one.
      properties:
        state:
          $ref: '#/components/schemas/StateEnum'
        progress:
          type: number
          format: double
          description: From 0 to 1.
        error:
          type: string
          description: Why the last attempt failed, fit for anyone to read.
    RankingPage:
      description: Co-sited devices come first, then the least margins, then the devices
        that lack a figure.
      properties:
        listing:
          allOf:
          - type: string
            enum:
            - transmitters
            - receivers
        latitude:
          type: number
        longitude:
          type: number
        radius_km:
          type: number
        edition:
          type: string
        register_date:
          description: The date of the extract; null before any import.
          format: date
          type: string
          nullable: true
        assumptions:
          items:
            type: string
          type: array
        attribution:
          type: string
        count:
          description: The number of rows on all pages.
          type: integer
        exceeding:
          description: How many of them have a margin below zero.
          type: integer
        next:
          type: string
          nullable: true
        previous:
          type: string
          nullable: true
        results:
          items:
            $ref: '#/components/schemas/RankingPageRow'
          type: array
      required:
      - listing
      - latitude
      - longitude
      - radius_km
      - edition
      - register_date
      - assumptions
      - attribution
      - count
      - exceeding
      - next
      - previous
      - results
      type: object
    RankingPageRow:
      description: A registered device, with the test in which the pair, on its own,
        has the least margin.
      properties:
        rank:
          type: integer
        device:
          description: The device's key in this installation.
          type: integer
        identifier:
          description: Its id in the Register.
          type: string
        duplicates:
          description: Other registrations of the same sector.
          items:
            type: string
          type: array
        licensee:
          type: string
        licence_number:
          type: string
        site:
          type: string
        latitude:
          type: number
        longitude:
          type: number
        distance_km:
          type: number
        bearing_deg:
          description: Toward the device, clockwise from true north.
          type: number
        centre_mhz:
          type: number
        bandwidth_mhz:
          type: number
          nullable: true
        kind:
          description: Null if the ranges of the receiver's licence are not known.
          allOf:
          - type: string
            enum:
            - in-band
            - out-of-band
          nullable: true
        mechanism:
          allOf:
          - type: string
            enum:
            - emissions
            - co-channel
            - selectivity
            - blocking
          nullable: true
        margin_db:
          description: Below zero is an exceedance. Null if it cannot be predicted.
          type: number
          nullable: true
        level_dbm:
          type: number
          nullable: true
        limit_dbm:
          type: number
          nullable: true
        intermodulation_margin_db:
          description: Of its worst product with another suspect.
          type: number
          nullable: true
        intermodulation_with:
          description: That suspect's id in the Register.
          type: string
          nullable: true
        path_model:
          allOf:
          - type: string
            enum:
            - free-space
            - p452
          nullable: true
        path_loss_db:
          type: number
          nullable: true
        co_sited:
          type: boolean
        registered:
          description: The date in words, which may be only a bound.
          type: string
        first_in_time:
          allOf:
          - type: string
            enum:
            - receiver
            - transmitter
            - undecided
        recent:
          description: Registered shortly before the trouble began.
          type: boolean
        notes:
          items:
            type: string
          type: array
      required:
      - rank
      - device
      - identifier
      - duplicates
      - licensee
      - licence_number
      - site
      - latitude
      - longitude
      - distance_km
      - bearing_deg
      - centre_mhz
      - bandwidth_mhz
      - kind
      - mechanism
      - margin_db
      - level_dbm
      - limit_dbm
      - intermodulation_margin_db
      - intermodulation_with
      - path_model
      - path_loss_db
      - co_sited
      - registered
      - first_in_time
      - recent
      - notes
      type: object
    ReceiverAntenna:
      additionalProperties: false
      properties:
        gain_dbi:
          type: number
          nullable: true
        azimuth_deg:
          type: number
          nullable: true
        beamwidth_deg:
          type: number
          nullable: true
        front_to_back_db:
          type: number
          nullable: true
        tilt_deg:
          type: number
          nullable: true
        pattern:
          nullable: true
          allOf:
          - $ref: '#/components/schemas/ReceiverPattern'
      type: object
    ReceiverDateRecord:
      additionalProperties: false
      description: A date that is only an upper bound, or that a later renewal could
        be read as replacing.
      properties:
        exactly:
          nullable: true
        on_or_before:
          format: date
          type: string
          nullable: true
        renewed:
          format: date
          type: string
          nullable: true
      type: object
    ReceiverHourlySummary:
      additionalProperties: false
      description: Levels are at the receiver's antenna connector, in the measured
        bandwidth.
      properties:
        signal:
          allOf:
          - type: string
            enum:
            - wanted
            - unwanted
        time_percent:
          exclusiveMaximum: true
          exclusiveMinimum: true
          type: number
          minimum: 0
          maximum: 100
        period_s:
          exclusiveMinimum: true
          maximum: 100000000.0
          type: number
          minimum: 0
        assured_dbm:
          maximum: 100
          minimum: -300
          type: number
          nullable: true
        observed_dbm:
          maximum: 100
          minimum: -300
          type: number
          nullable: true
        worst_hour_start:
          format: date-time
          type: string
          nullable: true
        start:
          format: date-time
          type: string
        end:
          format: date-time
          type: string
        samples:
          minimum: 1
          type: integer
        gap_s:
          maximum: 10000000000.0
          minimum: 0
          type: number
        most_gap_in_an_hour_s:
          maximum: 10000000000.0
          minimum: 0
          type: number
        measured_bandwidth_mhz:
          maximum: 10000
          minimum: 1.0e-06
          type: number
        envelope:
          items:
            maxItems: 2
            minItems: 2
            type: array
            items:
              maximum: 100
              minimum: -300
              type: number
            nullable: true
          maxItems: 300
          type: array
      required:
      - signal
      - time_percent
      - period_s
      - start
      - end
      - samples
      - measured_bandwidth_mhz
      type: object
    ReceiverLicence:
      additionalProperties: false
      properties:
        type:
          allOf:
          - type: string
            enum:
            - spectrum
            - apparatus
            - radiodetermination
            - class
          nullable: true
        number:
          type: string
        issued:
          anyOf:
          - format: date
            type: string
          - $ref: '#/components/schemas/ReceiverDateRecord'
          - allOf:
            - type: string
              enum:
              - unknown
              - not-stated
          nullable: true
        ranges_mhz:
          items:
            maxItems: 2
            minItems: 2
            type: array
            items:
              type: number
          type: array
        restricted_blocks_mhz:
          items:
            maxItems: 2
            minItems: 2
            type: array
            items:
              type: number
          type: array
          nullable: true
        area_cells:
          items:
            type: string
          type: array
      type: object
    ReceiverPattern:
      additionalProperties: false
      description: |-
        An antenna's cuts, as (angle in degrees, dB below the peak), straight in dB between the angles given.

        Horizontal angles run clockwise from boresight; a cut that stops at 180° is taken to be symmetrical.
        Vertical angles run downward from the horizon in front: 90° is the ground and 180° the horizon behind.
      properties:
        horizontal:
          items:
            maxItems: 2
            minItems: 2
            type: array
            items:
              anyOf:
              - maximum: 360
                minimum: -360
                type: number
              - maximum: 200
                minimum: 0
                type: number
          maxItems: 7201
          type: array
        vertical:
          items:
            maxItems: 2
            minItems: 2
            type: array
            items:
              anyOf:
              - maximum: 360
                minimum: -360
                type: number
              - maximum: 200
                minimum: 0
                type: number
          maxItems: 7201
          type: array
          nullable: true
        name:
          maxLength: 200
          pattern: ^[^\x00]*$
          type: string
        gain_dbi:
          type: number
          nullable: true
        electrical_tilt_deg:
          type: number
          nullable: true
      required:
      - horizontal
      type: object
    ReceiverPerformance:
      additionalProperties: false
      properties:
        selectivity_db:
          type: number
          nullable: true
        intermodulation_dbm:
          type: number
          nullable: true
        blocking_db:
          type: number
          nullable: true
      type: object
    ReceiverRequest:
      additionalProperties: false
      properties:
        id:
          type: string
        licensee:
          type: string
        site:
          type: string
        station:
          allOf:
          - type: string
            enum:
            - fixed
            - mobile
            - nomadic
          nullable: true
        registered:
          anyOf:
          - format: date
            type: string
          - $ref: '#/components/schemas/ReceiverDateRecord'
          - allOf:
            - type: string
              enum:
              - unknown
              - not-stated
          nullable: true
        licence:
          $ref: '#/components/schemas/ReceiverLicence'
        centre_mhz:
          type: number
          nullable: true
        bandwidth_mhz:
          type: number
          nullable: true
        latitude:
          type: number
          nullable: true
        longitude:
          type: number
          nullable: true
        height_m:
          type: number
          nullable: true
        ground_m:
          type: number
          nullable: true
        antenna:
          $ref: '#/components/schemas/ReceiverAntenna'
        feeder_loss_db:
          type: number
          nullable: true
        sources:
          additionalProperties:
            type: string
          type: object
        notes:
          items:
            type: string
          type: array
        performance:
          $ref: '#/components/schemas/ReceiverPerformance'
        wanted_dbm:
          type: number
          nullable: true
        wanted_series:
          nullable: true
          allOf:
          - $ref: '#/components/schemas/ReceiverHourlySummary'
      required:
      - id
      type: object
    ReconsiderActionRequest:
      type: object
      description: Reconsider the direction.
      properties:
        result:
          type: string
          minLength: 1
          description: 'Your decision. One of: affirmed, varied, revoked.'
        reasons:
          type: string
          minLength: 1
          description: Your reasons.
        direction:
          type: string
          description: The direction as varied. Needed only if you vary it.
        due_on:
          type: string
          format: date
          description: The varied direction is to be met by.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - reasons
      - result
      - version
    ReferActionRequest:
      type: object
      description: Refer to a conciliator.
      properties:
        conciliator:
          type: integer
          description: Conciliator.
        reasons:
          type: string
          minLength: 1
          description: Your reasons.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - conciliator
      - reasons
      - version
    RegisterDevice:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
          description: Clearband’s own number for it.
        identifier:
          type: string
          readOnly: true
          description: The Register’s id.
        id_kind:
          allOf:
          - $ref: '#/components/schemas/IdKindEnum'
          readOnly: true
        role:
          type: string
          readOnly: true
          description: transmitter or receiver
        licence_number:
          type: string
          readOnly: true
        licence_kind:
          type: string
          readOnly: true
          nullable: true
        licensee:
          type: string
          readOnly: true
          nullable: true
        client_number:
          type: string
          readOnly: true
          nullable: true
          description: Null for an individual.
        authorised_on:
          type: string
          format: date
          readOnly: true
          nullable: true
          description: 'As the extract gives it. Renewal may have overwritten it:
            for priority, use `registered`.'
        centre_mhz:
          type: number
          format: double
          readOnly: true
        bandwidth_mhz:
          type: number
          format: double
          readOnly: true
          nullable: true
        emission:
          type: string
          readOnly: true
        eirp_dbm:
          type: number
          format: double
          readOnly: true
          nullable: true
        eirp_is_derived:
          type: boolean
          readOnly: true
          description: From power, gain and feeder loss.
        antenna_gain_dbi:
          type: number
          format: double
          readOnly: true
          nullable: true
        azimuth_deg:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: From 0 up to 360; None means all round.
        height_m:
          type: number
          format: double
          readOnly: true
          nullable: true
        tilt_deg:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: The Register's sign is not reliable.
        polarisation:
          type: string
          readOnly: true
        feeder_loss_db:
          type: number
          format: double
          readOnly: true
          nullable: true
        site_identifier:
          type: string
          readOnly: true
        site_name:
          type: string
          readOnly: true
          nullable: true
        latitude:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: GDA94
        longitude:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: GDA94
        distance_km:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: From the place searched around, if any.
      required:
      - antenna_gain_dbi
      - authorised_on
      - azimuth_deg
      - bandwidth_mhz
      - centre_mhz
      - client_number
      - distance_km
      - eirp_dbm
      - eirp_is_derived
      - emission
      - feeder_loss_db
      - height_m
      - id
      - id_kind
      - identifier
      - latitude
      - licence_kind
      - licence_number
      - licensee
      - longitude
      - polarisation
      - role
      - site_identifier
      - site_name
      - tilt_deg
    RegisterFlag:
      type: object
      properties:
        code:
          type: string
        text:
          type: string
      required:
      - code
      - text
    RelatedCase:
      type: object
      properties:
        reference:
          type: string
        why:
          type: string
      required:
      - reference
      - why
    RemoveTransmitterActionRequest:
      type: object
      description: Remove a transmitter.
      properties:
        transmitter:
          type: integer
          description: Transmitter.
        reasons:
          type: string
          minLength: 1
          description: Why it is no longer in dispute.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - reasons
      - transmitter
      - version
    ReportActionActionRequest:
      type: object
      description: Report a required action done.
      properties:
        action:
          type: integer
          description: Required action.
        text:
          type: string
          minLength: 1
          description: What you did, and when.
        file:
          type: string
          format: binary
          description: Proof, such as a test report. PDF, PNG, JPG, JPEG, DOCX, EML,
            ZIP, CSV, TSV, TXT, DAT, LOG, XLSX, XLS, ODS, MSI, PLN or ANT, up to 25
            MB.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - action
      - text
    ReportActionRequest:
      type: object
      description: Report on the conciliation.
      properties:
        text:
          type: string
          minLength: 1
          description: Report. Say whether the dispute was settled, and what remains
            between the parties.
        recommendation:
          type: string
          description: Recommendation.
        copy_to_parties:
          type: boolean
          description: Give the parties a copy.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - text
    RequestInformationActionRequest:
      type: object
      description: Request information.
      properties:
        party:
          type: integer
          description: Whom to ask.
        topics:
          type: array
          items:
            type: string
            minLength: 1
          description: Facts to ask for. The party gets a box for each, with an explanation.
        question:
          type: string
          description: Anything else that you want to ask or explain.
        due_on:
          type: string
          format: date
          description: Answer due by.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - party
      - version
    RequiredAction:
      type: object
      description: Codes are plain text, so that a client keeps working when a later
        release adds one.
      properties:
        id:
          type: integer
          readOnly: true
        transmitter:
          type: integer
          nullable: true
        owner:
          $ref: '#/components/schemas/Party'
        description:
          type: string
        due_on:
          type: string
          format: date
        reported_at:
          type: string
          format: date-time
          nullable: true
        confirmed_at:
          type: string
          format: date-time
          nullable: true
        lapsed_at:
          type: string
          format: date-time
          nullable: true
          description: When its document was superseded.
      required:
      - description
      - due_on
      - id
      - owner
    RereadMeasurementActionRequest:
      type: object
      description: Read the file again.
      properties:
        evidence:
          type: integer
          description: File.
        version:
          type: integer
          description: The version of the case that you last saw.
        options:
          type: object
          additionalProperties:
            oneOf:
            - type: string
            - type: number
          description: How to read a measurement, like its `unit`.
      required:
      - evidence
    RespondActionRequest:
      type: object
      description: Respond to the complaint.
      properties:
        text:
          type: string
          minLength: 1
          description: Your response. Say whether you accept the complaint, and what
            you have done.
        file:
          type: string
          format: binary
          description: Evidence, such as a test report or proof of a date. PDF, PNG,
            JPG, JPEG, DOCX, EML, ZIP, CSV, TSV, TXT, DAT, LOG, XLSX, XLS, ODS, MSI,
            PLN or ANT, up to 25 MB.
        confidential:
          type: boolean
          description: Keep the facts and the file confidential. The agency sees them.
            The other side sees only your summary of the file.
        summary:
          type: string
          description: Summary for the other side. Needed only if you attach a confidential
            file.
        version:
          type: integer
          description: The version of the case that you last saw.
        facts:
          type: object
          additionalProperties:
            oneOf:
            - type: string
            - type: number
          description: By name, like `transmitter-12.emissions`.
      required:
      - text
    RestrictedBlock:
      type: object
      properties:
        range_mhz:
          type: array
          items:
            type: number
            format: double
          readOnly: true
        source:
          type: string
          readOnly: true
          description: The record that proves it.
      required:
      - range_mhz
      - source
    RuleActionRequest:
      type: object
      description: Adopt or depart from the outcome.
      properties:
        transmitter:
          type: integer
          description: Transmitter.
        outcome:
          type: string
          description: 'Outcome. Keep the computed outcome to adopt it, or choose
            another to depart from it. One of: outside-guidelines, not-protected,
            class-licence, radar-acceptable, radar-unacceptable, must-accept, boundary-met,
            boundary-breached, compatible, reduce-emissions, receiver-has-priority,
            transmitter-has-priority, needs-information.'
        reasons:
          type: string
          description: Your reasons. Needed if you depart, or if you decide without
            the missing facts.
        action:
          type: string
          description: Required action. What must be done. Leave it empty if nothing.
        action_owner:
          type: integer
          description: Who must do it?
        action_business_days:
          type: integer
          description: Business days allowed. Counted from the day of the determination.
        costs:
          type: string
          description: Who bears the cost.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - transmitter
      - version
    Ruling:
      type: object
      description: Codes are plain text, so that a client keeps working when a later
        release adds one.
      properties:
        transmitter:
          type: integer
        computed_outcome:
          type: string
          description: 'One of: outside-guidelines, not-protected, class-licence,
            radar-acceptable, radar-unacceptable, must-accept, boundary-met, boundary-breached,
            compatible, reduce-emissions, receiver-has-priority, transmitter-has-priority,
            needs-information.'
        outcome:
          type: string
          description: 'One of: outside-guidelines, not-protected, class-licence,
            radar-acceptable, radar-unacceptable, must-accept, boundary-met, boundary-breached,
            compatible, reduce-emissions, receiver-has-priority, transmitter-has-priority,
            needs-information.'
        reasons:
          type: string
        action:
          type: string
          description: What must be done. Empty if nothing.
        action_owner:
          allOf:
          - $ref: '#/components/schemas/Party'
          nullable: true
        action_business_days:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          nullable: true
        costs:
          type: string
          description: Who bears the cost.
      required:
      - action_owner
      - computed_outcome
      - outcome
      - transmitter
    Run:
      type: object
      description: Codes are plain text, so that a client keeps working when a later
        release adds one.
      properties:
        number:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        is_current:
          type: boolean
        register_date:
          type: string
          format: date
          nullable: true
          description: The date of the extract that it used.
        job:
          allOf:
          - $ref: '#/components/schemas/Progress'
          nullable: true
        finished_at:
          type: string
          format: date-time
          nullable: true
      required:
      - finished_at
      - job
      - number
    RunAgainActionRequest:
      type: object
      description: Run the assessment again.
      properties:
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - version
    ScenarioAgreed:
      additionalProperties: false
      description: Criteria that the two licensees agreed in place of the edition's.
      properties:
        minimum_wanted_dbm_per_5mhz:
          type: number
          nullable: true
        ratio_db:
          type: number
          nullable: true
      type: object
    ScenarioAntenna:
      additionalProperties: false
      properties:
        gain_dbi:
          type: number
          nullable: true
        azimuth_deg:
          type: number
          nullable: true
        beamwidth_deg:
          type: number
          nullable: true
        front_to_back_db:
          type: number
          nullable: true
        tilt_deg:
          type: number
          nullable: true
        pattern:
          nullable: true
          allOf:
          - $ref: '#/components/schemas/ScenarioPattern'
      type: object
    ScenarioBoundary:
      additionalProperties: false
      properties:
        met:
          type: boolean
          nullable: true
        source:
          type: string
      type: object
    ScenarioCriterion:
      additionalProperties: false
      description: The figures of the device boundary criterion. They come from the
        agency, and none has a default.
      properties:
        level_of_protection_dbm_per_mhz:
          maximum: 0
          minimum: -200
          type: number
        step_m:
          maximum: 5000
          minimum: 10
          type: number
        range_km:
          exclusiveMinimum: true
          maximum: 500
          type: number
          minimum: 0
        receiver_height_m:
          exclusiveMinimum: true
          maximum: 1000
          type: number
          minimum: 0
        receive_gain_dbi:
          maximum: 70
          minimum: -50
          type: number
        source:
          maxLength: 500
          minLength: 1
          pattern: ^[^\x00]*$
          type: string
      required:
      - level_of_protection_dbm_per_mhz
      - step_m
      - range_km
      - receiver_height_m
      - receive_gain_dbi
      - source
      type: object
    ScenarioDateRecord:
      additionalProperties: false
      description: A date that is only an upper bound, or that a later renewal could
        be read as replacing.
      properties:
        exactly:
          nullable: true
        on_or_before:
          format: date
          type: string
          nullable: true
        renewed:
          format: date
          type: string
          nullable: true
      type: object
    ScenarioHourlySummary:
      additionalProperties: false
      description: Levels are at the receiver's antenna connector, in the measured
        bandwidth.
      properties:
        signal:
          allOf:
          - type: string
            enum:
            - wanted
            - unwanted
        time_percent:
          exclusiveMaximum: true
          exclusiveMinimum: true
          type: number
          minimum: 0
          maximum: 100
        period_s:
          exclusiveMinimum: true
          maximum: 100000000.0
          type: number
          minimum: 0
        assured_dbm:
          maximum: 100
          minimum: -300
          type: number
          nullable: true
        observed_dbm:
          maximum: 100
          minimum: -300
          type: number
          nullable: true
        worst_hour_start:
          format: date-time
          type: string
          nullable: true
        start:
          format: date-time
          type: string
        end:
          format: date-time
          type: string
        samples:
          minimum: 1
          type: integer
        gap_s:
          maximum: 10000000000.0
          minimum: 0
          type: number
        most_gap_in_an_hour_s:
          maximum: 10000000000.0
          minimum: 0
          type: number
        measured_bandwidth_mhz:
          maximum: 10000
          minimum: 1.0e-06
          type: number
        envelope:
          items:
            maxItems: 2
            minItems: 2
            type: array
            items:
              maximum: 100
              minimum: -300
              type: number
            nullable: true
          maxItems: 300
          type: array
      required:
      - signal
      - time_percent
      - period_s
      - start
      - end
      - samples
      - measured_bandwidth_mhz
      type: object
    ScenarioLicence:
      additionalProperties: false
      properties:
        type:
          allOf:
          - type: string
            enum:
            - spectrum
            - apparatus
            - radiodetermination
            - class
          nullable: true
        number:
          type: string
        issued:
          anyOf:
          - format: date
            type: string
          - $ref: '#/components/schemas/ScenarioDateRecord'
          - allOf:
            - type: string
              enum:
              - unknown
              - not-stated
          nullable: true
        ranges_mhz:
          items:
            maxItems: 2
            minItems: 2
            type: array
            items:
              type: number
          type: array
        restricted_blocks_mhz:
          items:
            maxItems: 2
            minItems: 2
            type: array
            items:
              type: number
          type: array
          nullable: true
        area_cells:
          items:
            type: string
          type: array
      type: object
    ScenarioMaskStep:
      additionalProperties: false
      properties:
        from_mhz:
          type: number
        to_mhz:
          type: number
          nullable: true
        dbm_per_mhz:
          type: number
          nullable: true
      required:
      - from_mhz
      - dbm_per_mhz
      type: object
    ScenarioPath:
      additionalProperties: false
      description: A measured loss, a measured isolation, or a model. With none, the
        loss is that of free space.
      properties:
        loss_db:
          type: number
          nullable: true
        isolation_db:
          type: number
          nullable: true
        model:
          allOf:
          - type: string
            enum:
            - free-space
            - p452
          nullable: true
        profile:
          nullable: true
          allOf:
          - $ref: '#/components/schemas/ScenarioProfile'
        delta_n:
          type: number
          nullable: true
        n0:
          type: number
          nullable: true
        time_percent:
          type: number
          nullable: true
        polarisation:
          allOf:
          - type: string
            enum:
            - horizontal
            - vertical
          nullable: true
        coast_km:
          maxItems: 2
          minItems: 2
          type: array
          items:
            type: number
          nullable: true
        step_m:
          type: number
          nullable: true
        terrain:
          type: string
        fallback:
          type: string
      type: object
    ScenarioPattern:
      additionalProperties: false
      description: |-
        An antenna's cuts, as (angle in degrees, dB below the peak), straight in dB between the angles given.

        Horizontal angles run clockwise from boresight; a cut that stops at 180° is taken to be symmetrical.
        Vertical angles run downward from the horizon in front: 90° is the ground and 180° the horizon behind.
      properties:
        horizontal:
          items:
            maxItems: 2
            minItems: 2
            type: array
            items:
              anyOf:
              - maximum: 360
                minimum: -360
                type: number
              - maximum: 200
                minimum: 0
                type: number
          maxItems: 7201
          type: array
        vertical:
          items:
            maxItems: 2
            minItems: 2
            type: array
            items:
              anyOf:
              - maximum: 360
                minimum: -360
                type: number
              - maximum: 200
                minimum: 0
                type: number
          maxItems: 7201
          type: array
          nullable: true
        name:
          maxLength: 200
          pattern: ^[^\x00]*$
          type: string
        gain_dbi:
          type: number
          nullable: true
        electrical_tilt_deg:
          type: number
          nullable: true
      required:
      - horizontal
      type: object
    ScenarioPerformance:
      additionalProperties: false
      properties:
        selectivity_db:
          type: number
          nullable: true
        intermodulation_dbm:
          type: number
          nullable: true
        blocking_db:
          type: number
          nullable: true
      type: object
    ScenarioProfile:
      additionalProperties: false
      description: The ground from the transmitter to the receiver.
      properties:
        distance_km:
          items:
            type: number
          type: array
        height_m:
          items:
            type: number
          type: array
        zone:
          items:
            allOf:
            - type: string
              enum:
              - inland
              - coastal
              - sea
          type: array
          nullable: true
      required:
      - distance_km
      - height_m
      type: object
    ScenarioRadar:
      additionalProperties: false
      properties:
        level_dbm:
          type: number
          nullable: true
        criterion_dbm:
          type: number
          nullable: true
        source:
          type: string
      type: object
    ScenarioReadings:
      additionalProperties: false
      description: The points on which the text is open.
      properties:
        unwanted_limit:
          allOf:
          - type: string
            enum:
            - minimum-wanted
            - actual-wanted
        selectivity:
          allOf:
          - type: string
            enum:
            - ratio
            - attenuation
        receiver_thresholds:
          allOf:
          - type: string
            enum:
            - stated
            - notional
        adjacent:
          allOf:
          - type: string
            enum:
            - abutting
            - any
        band:
          allOf:
          - type: string
            enum:
            - as-made
            - extended
        earlier_transmitters:
          allOf:
          - type: string
            enum:
            - excluded
            - included
        renewal:
          allOf:
          - type: string
            enum:
            - continues
            - new-licence
      type: object
    ScenarioReceiver:
      additionalProperties: false
      properties:
        id:
          type: string
        licensee:
          type: string
        site:
          type: string
        station:
          allOf:
          - type: string
            enum:
            - fixed
            - mobile
            - nomadic
          nullable: true
        registered:
          anyOf:
          - format: date
            type: string
          - $ref: '#/components/schemas/ScenarioDateRecord'
          - allOf:
            - type: string
              enum:
              - unknown
              - not-stated
          nullable: true
        licence:
          $ref: '#/components/schemas/ScenarioLicence'
        centre_mhz:
          type: number
          nullable: true
        bandwidth_mhz:
          type: number
          nullable: true
        latitude:
          type: number
          nullable: true
        longitude:
          type: number
          nullable: true
        height_m:
          type: number
          nullable: true
        ground_m:
          type: number
          nullable: true
        antenna:
          $ref: '#/components/schemas/ScenarioAntenna'
        feeder_loss_db:
          type: number
          nullable: true
        sources:
          additionalProperties:
            type: string
          type: object
        notes:
          items:
            type: string
          type: array
        performance:
          $ref: '#/components/schemas/ScenarioPerformance'
        wanted_dbm:
          type: number
          nullable: true
        wanted_series:
          nullable: true
          allOf:
          - $ref: '#/components/schemas/ScenarioHourlySummary'
      required:
      - id
      type: object
    ScenarioRequest:
      additionalProperties: false
      properties:
        name:
          type: string
        edition:
          type: string
          nullable: true
        time_zone:
          type: string
        interference_date:
          format: date
          type: string
          nullable: true
        readings:
          $ref: '#/components/schemas/ScenarioReadings'
        agreed:
          $ref: '#/components/schemas/ScenarioAgreed'
        boundary_criterion:
          nullable: true
          allOf:
          - $ref: '#/components/schemas/ScenarioCriterion'
        sources:
          additionalProperties:
            type: string
          type: object
        receiver:
          $ref: '#/components/schemas/ScenarioReceiver'
        transmitters:
          items:
            $ref: '#/components/schemas/ScenarioTransmitter'
          type: array
      required:
      - receiver
      type: object
    ScenarioTransmitter:
      additionalProperties: false
      properties:
        id:
          type: string
        licensee:
          type: string
        site:
          type: string
        station:
          allOf:
          - type: string
            enum:
            - fixed
            - mobile
            - nomadic
          nullable: true
        registered:
          anyOf:
          - format: date
            type: string
          - $ref: '#/components/schemas/ScenarioDateRecord'
          - allOf:
            - type: string
              enum:
              - unknown
              - not-stated
          nullable: true
        licence:
          $ref: '#/components/schemas/ScenarioLicence'
        centre_mhz:
          type: number
          nullable: true
        bandwidth_mhz:
          type: number
          nullable: true
        latitude:
          type: number
          nullable: true
        longitude:
          type: number
          nullable: true
        height_m:
          type: number
          nullable: true
        ground_m:
          type: number
          nullable: true
        antenna:
          $ref: '#/components/schemas/ScenarioAntenna'
        feeder_loss_db:
          type: number
          nullable: true
        sources:
          additionalProperties:
            type: string
          type: object
        notes:
          items:
            type: string
          type: array
        eirp_dbm:
          type: number
          nullable: true
        emissions:
          anyOf:
          - items:
              $ref: '#/components/schemas/ScenarioMaskStep'
            type: array
          - allOf:
            - type: string
              enum:
              - schedule-3
          nullable: true
        extra_filtering_db:
          type: number
        path:
          $ref: '#/components/schemas/ScenarioPath'
        measured_unwanted_dbm:
          type: number
          nullable: true
        measured_carrier_dbm:
          type: number
          nullable: true
        unwanted_series:
          nullable: true
          allOf:
          - $ref: '#/components/schemas/ScenarioHourlySummary'
        duplicate:
          type: boolean
          nullable: true
        boundary:
          $ref: '#/components/schemas/ScenarioBoundary'
        radar:
          $ref: '#/components/schemas/ScenarioRadar'
        agreed:
          $ref: '#/components/schemas/ScenarioAgreed'
      required:
      - id
      type: object
    SeekReconsiderationActionRequest:
      type: object
      description: Ask for the direction to be reconsidered.
      properties:
        grounds:
          type: string
          minLength: 1
          description: Your grounds. Why the direction should be varied or revoked.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - grounds
    SendBackActionRequest:
      type: object
      description: Return the draft to the officer.
      properties:
        reasons:
          type: string
          minLength: 1
          description: Your reasons.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - reasons
      - version
    SendMessageActionRequest:
      type: object
      description: Send a message.
      properties:
        text:
          type: string
          minLength: 1
          description: Message.
        respondent:
          type: integer
          description: Which respondent may see it?
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - text
    SetAsideStatementsActionRequest:
      type: object
      description: Set statements aside.
      properties:
        statements:
          type: array
          items:
            type: integer
          description: Statements to set aside.
        reason:
          type: string
          minLength: 1
          description: Your reason.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - reason
      - statements
      - version
    SettleActionRequest:
      type: object
      description: Record a settlement.
      properties:
        respondent:
          type: integer
          description: With whom has the complainant agreed?
        terms:
          type: string
          minLength: 1
          description: Terms of the agreement.
        minimum_wanted_dbm_per_5mhz:
          type: number
          format: double
          description: Agreed minimum wanted level. Per 5 MHz. Only if the two licensees
            agreed a figure in place of the guidelines'.
        ratio_db:
          type: number
          format: double
          description: Agreed wanted to unwanted ratio. Only if the two licensees
            agreed a figure in place of the guidelines'.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - respondent
      - terms
      - version
    Site:
      type: object
      properties:
        identifier:
          type: string
          readOnly: true
        name:
          type: string
          readOnly: true
        state:
          type: string
          readOnly: true
        postcode:
          type: string
          readOnly: true
        latitude:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: GDA94
        longitude:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: GDA94
        precision:
          type: string
          readOnly: true
        elevation_m:
          type: number
          format: double
          readOnly: true
          nullable: true
        distance_km:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: From the place searched around, if any.
      required:
      - distance_km
      - elevation_m
      - identifier
      - latitude
      - longitude
      - name
      - postcode
      - precision
      - state
    SiteRecord:
      type: object
      properties:
        identifier:
          type: string
          readOnly: true
        name:
          type: string
          readOnly: true
        state:
          type: string
          readOnly: true
        postcode:
          type: string
          readOnly: true
        latitude:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: GDA94
        longitude:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: GDA94
        precision:
          type: string
          readOnly: true
        elevation_m:
          type: number
          format: double
          readOnly: true
          nullable: true
        distance_km:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: From the place searched around, if any.
        ended_on:
          type: string
          format: date
          readOnly: true
          nullable: true
          description: When it left the Register.
        attribution:
          type: string
          readOnly: true
          description: Keep these words with anything made from this.
      required:
      - attribution
      - distance_km
      - elevation_m
      - ended_on
      - identifier
      - latitude
      - longitude
      - name
      - postcode
      - precision
      - state
    StartCorrectionActionRequest:
      type: object
      description: Start a correction.
      properties:
        reasons:
          type: string
          minLength: 1
          description: Your reasons.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - reasons
      - version
    StateEnum:
      enum:
      - queued
      - running
      - done
      - failed
      type: string
      description: |-
        * `queued` - Queued
        * `running` - Running
        * `done` - Done
        * `failed` - Failed
    StateFactsActionRequest:
      type: object
      description: State facts.
      properties:
        source:
          type: string
          minLength: 1
          description: Source. Where the facts come from, like “test report of 4 March
            2026”.
        evidence:
          type: integer
          description: Evidence that shows them.
        confidential:
          type: boolean
          description: Keep these facts confidential. The agency sees them. The other
            side sees neither them nor figures that rest on them.
        version:
          type: integer
          description: The version of the case that you last saw.
        facts:
          type: object
          additionalProperties:
            oneOf:
            - type: string
            - type: number
          description: By name, like `transmitter-12.emissions`.
      required:
      - source
      - version
    Statement:
      type: object
      description: Codes are plain text, so that a client keeps working when a later
        release adds one.
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          readOnly: true
        value:
          nullable: true
          description: As a scenario file spells it.
        shown_value:
          type: string
        source:
          type: string
        evidence:
          type: integer
          nullable: true
        state:
          type: string
          description: 'One of: proposed, accepted, set-aside.'
        reason:
          type: string
          description: The officer's, for accepting it or setting it aside.
        party:
          allOf:
          - $ref: '#/components/schemas/Party'
          nullable: true
          description: Whose it is. Null for the agency.
        access:
          type: string
          description: 'One of: parties, confidential, internal, conference.'
        created_at:
          type: string
          format: date-time
      required:
      - access
      - id
      - name
      - party
      - shown_value
      - source
      - state
      - value
    SubmitActionRequest:
      type: object
      description: Submit for approval.
      properties:
        unheard_reason:
          type: string
          description: Your reason for going ahead.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - version
    Tally:
      type: object
      properties:
        name:
          type: string
        count:
          type: integer
      required:
      - count
      - name
    TransmitterAgreed:
      additionalProperties: false
      description: Criteria that the two licensees agreed in place of the edition's.
      properties:
        minimum_wanted_dbm_per_5mhz:
          type: number
          nullable: true
        ratio_db:
          type: number
          nullable: true
      type: object
    TransmitterAntenna:
      additionalProperties: false
      properties:
        gain_dbi:
          type: number
          nullable: true
        azimuth_deg:
          type: number
          nullable: true
        beamwidth_deg:
          type: number
          nullable: true
        front_to_back_db:
          type: number
          nullable: true
        tilt_deg:
          type: number
          nullable: true
        pattern:
          nullable: true
          allOf:
          - $ref: '#/components/schemas/TransmitterPattern'
      type: object
    TransmitterBoundary:
      additionalProperties: false
      properties:
        met:
          type: boolean
          nullable: true
        source:
          type: string
      type: object
    TransmitterDateRecord:
      additionalProperties: false
      description: A date that is only an upper bound, or that a later renewal could
        be read as replacing.
      properties:
        exactly:
          nullable: true
        on_or_before:
          format: date
          type: string
          nullable: true
        renewed:
          format: date
          type: string
          nullable: true
      type: object
    TransmitterHourlySummary:
      additionalProperties: false
      description: Levels are at the receiver's antenna connector, in the measured
        bandwidth.
      properties:
        signal:
          allOf:
          - type: string
            enum:
            - wanted
            - unwanted
        time_percent:
          exclusiveMaximum: true
          exclusiveMinimum: true
          type: number
          minimum: 0
          maximum: 100
        period_s:
          exclusiveMinimum: true
          maximum: 100000000.0
          type: number
          minimum: 0
        assured_dbm:
          maximum: 100
          minimum: -300
          type: number
          nullable: true
        observed_dbm:
          maximum: 100
          minimum: -300
          type: number
          nullable: true
        worst_hour_start:
          format: date-time
          type: string
          nullable: true
        start:
          format: date-time
          type: string
        end:
          format: date-time
          type: string
        samples:
          minimum: 1
          type: integer
        gap_s:
          maximum: 10000000000.0
          minimum: 0
          type: number
        most_gap_in_an_hour_s:
          maximum: 10000000000.0
          minimum: 0
          type: number
        measured_bandwidth_mhz:
          maximum: 10000
          minimum: 1.0e-06
          type: number
        envelope:
          items:
            maxItems: 2
            minItems: 2
            type: array
            items:
              maximum: 100
              minimum: -300
              type: number
            nullable: true
          maxItems: 300
          type: array
      required:
      - signal
      - time_percent
      - period_s
      - start
      - end
      - samples
      - measured_bandwidth_mhz
      type: object
    TransmitterLicence:
      additionalProperties: false
      properties:
        type:
          allOf:
          - type: string
            enum:
            - spectrum
            - apparatus
            - radiodetermination
            - class
          nullable: true
        number:
          type: string
        issued:
          anyOf:
          - format: date
            type: string
          - $ref: '#/components/schemas/TransmitterDateRecord'
          - allOf:
            - type: string
              enum:
              - unknown
              - not-stated
          nullable: true
        ranges_mhz:
          items:
            maxItems: 2
            minItems: 2
            type: array
            items:
              type: number
          type: array
        restricted_blocks_mhz:
          items:
            maxItems: 2
            minItems: 2
            type: array
            items:
              type: number
          type: array
          nullable: true
        area_cells:
          items:
            type: string
          type: array
      type: object
    TransmitterMaskStep:
      additionalProperties: false
      properties:
        from_mhz:
          type: number
        to_mhz:
          type: number
          nullable: true
        dbm_per_mhz:
          type: number
          nullable: true
      required:
      - from_mhz
      - dbm_per_mhz
      type: object
    TransmitterPath:
      additionalProperties: false
      description: A measured loss, a measured isolation, or a model. With none, the
        loss is that of free space.
      properties:
        loss_db:
          type: number
          nullable: true
        isolation_db:
          type: number
          nullable: true
        model:
          allOf:
          - type: string
            enum:
            - free-space
            - p452
          nullable: true
        profile:
          nullable: true
          allOf:
          - $ref: '#/components/schemas/TransmitterProfile'
        delta_n:
          type: number
          nullable: true
        n0:
          type: number
          nullable: true
        time_percent:
          type: number
          nullable: true
        polarisation:
          allOf:
          - type: string
            enum:
            - horizontal
            - vertical
          nullable: true
        coast_km:
          maxItems: 2
          minItems: 2
          type: array
          items:
            type: number
          nullable: true
        step_m:
          type: number
          nullable: true
        terrain:
          type: string
        fallback:
          type: string
      type: object
    TransmitterPattern:
      additionalProperties: false
      description: |-
        An antenna's cuts, as (angle in degrees, dB below the peak), straight in dB between the angles given.

        Horizontal angles run clockwise from boresight; a cut that stops at 180° is taken to be symmetrical.
        Vertical angles run downward from the horizon in front: 90° is the ground and 180° the horizon behind.
      properties:
        horizontal:
          items:
            maxItems: 2
            minItems: 2
            type: array
            items:
              anyOf:
              - maximum: 360
                minimum: -360
                type: number
              - maximum: 200
                minimum: 0
                type: number
          maxItems: 7201
          type: array
        vertical:
          items:
            maxItems: 2
            minItems: 2
            type: array
            items:
              anyOf:
              - maximum: 360
                minimum: -360
                type: number
              - maximum: 200
                minimum: 0
                type: number
          maxItems: 7201
          type: array
          nullable: true
        name:
          maxLength: 200
          pattern: ^[^\x00]*$
          type: string
        gain_dbi:
          type: number
          nullable: true
        electrical_tilt_deg:
          type: number
          nullable: true
      required:
      - horizontal
      type: object
    TransmitterProfile:
      additionalProperties: false
      description: The ground from the transmitter to the receiver.
      properties:
        distance_km:
          items:
            type: number
          type: array
        height_m:
          items:
            type: number
          type: array
        zone:
          items:
            allOf:
            - type: string
              enum:
              - inland
              - coastal
              - sea
          type: array
          nullable: true
      required:
      - distance_km
      - height_m
      type: object
    TransmitterRadar:
      additionalProperties: false
      properties:
        level_dbm:
          type: number
          nullable: true
        criterion_dbm:
          type: number
          nullable: true
        source:
          type: string
      type: object
    TransmitterRequest:
      additionalProperties: false
      properties:
        id:
          type: string
        licensee:
          type: string
        site:
          type: string
        station:
          allOf:
          - type: string
            enum:
            - fixed
            - mobile
            - nomadic
          nullable: true
        registered:
          anyOf:
          - format: date
            type: string
          - $ref: '#/components/schemas/TransmitterDateRecord'
          - allOf:
            - type: string
              enum:
              - unknown
              - not-stated
          nullable: true
        licence:
          $ref: '#/components/schemas/TransmitterLicence'
        centre_mhz:
          type: number
          nullable: true
        bandwidth_mhz:
          type: number
          nullable: true
        latitude:
          type: number
          nullable: true
        longitude:
          type: number
          nullable: true
        height_m:
          type: number
          nullable: true
        ground_m:
          type: number
          nullable: true
        antenna:
          $ref: '#/components/schemas/TransmitterAntenna'
        feeder_loss_db:
          type: number
          nullable: true
        sources:
          additionalProperties:
            type: string
          type: object
        notes:
          items:
            type: string
          type: array
        eirp_dbm:
          type: number
          nullable: true
        emissions:
          anyOf:
          - items:
              $ref: '#/components/schemas/TransmitterMaskStep'
            type: array
          - allOf:
            - type: string
              enum:
              - schedule-3
          nullable: true
        extra_filtering_db:
          type: number
        path:
          $ref: '#/components/schemas/TransmitterPath'
        measured_unwanted_dbm:
          type: number
          nullable: true
        measured_carrier_dbm:
          type: number
          nullable: true
        unwanted_series:
          nullable: true
          allOf:
          - $ref: '#/components/schemas/TransmitterHourlySummary'
        duplicate:
          type: boolean
          nullable: true
        boundary:
          $ref: '#/components/schemas/TransmitterBoundary'
        radar:
          $ref: '#/components/schemas/TransmitterRadar'
        agreed:
          $ref: '#/components/schemas/TransmitterAgreed'
      required:
      - id
      type: object
    UseMeasurementActionRequest:
      type: object
      description: Use a measurement.
      properties:
        evidence:
          type: integer
          description: File.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - evidence
      - version
    Verdict:
      type: object
      properties:
        verdict:
          $ref: '#/components/schemas/VerdictEnum'
        meaning:
          type: string
      required:
      - meaning
      - verdict
    VerdictEnum:
      enum:
      - genuine
      - superseded
      - altered
      - unknown
      type: string
      description: |-
        * `genuine` - genuine
        * `superseded` - superseded
        * `altered` - altered
        * `unknown` - unknown
    VerifyRequest:
      type: object
      description: A misspelt key is an error, so that nothing sent is dropped in
        silence.
      properties:
        file:
          type: string
          format: binary
          description: The PDF as you received it.
      required:
      - file
    WhatIfRequest:
      type: object
      description: A misspelt key is an error, so that nothing sent is dropped in
        silence.
      properties:
        facts:
          type: object
          additionalProperties:
            oneOf:
            - type: string
            - type: number
          description: By name, like `transmitter-12.eirp_dbm`.
      required:
      - facts
    WithdrawActionRequest:
      type: object
      description: Withdraw the complaint.
      properties:
        reasons:
          type: string
          minLength: 1
          description: Your reasons.
        version:
          type: integer
          description: The version of the case that you last saw.
      required:
      - reasons
    WithheldEvidence:
      type: object
      properties:
        party:
          allOf:
          - $ref: '#/components/schemas/Party'
          nullable: true
        summary:
          type: string
        created_at:
          type: string
          format: date-time
      required:
      - created_at
      - party
      - summary
    Error:
      type: object
      required:
      - error
      properties:
        error:
          type: object
          required:
          - code
          - message
          - fields
          properties:
            code:
              type: string
              enum:
              - invalid
              - not_authenticated
              - refused
              - not_found
              - method_not_allowed
              - not_acceptable
              - conflict
              - too_large
              - unsupported_media_type
              - throttled
              - server_error
            message:
              type: string
              description: What went wrong, for a person to read.
            fields:
              type: object
              description: The messages about each field. Dots join the parts of a
                nested name.
              additionalProperties:
                type: array
                items:
                  type: string
  securitySchemes:
    cookieAuth:
      type: apiKey
      in: cookie
      name: sessionid
    token:
      type: http
      scheme: bearer
      description: Make a token on your account page.
