# The service adds the schema Document, and those that it refers to, from the document format.
openapi: 3.1.0
info:
  title: Judgecall
  version: "1"
  description: >-
    A referee for Magic: The Gathering. The service keeps no state: to answer a question, add to `choices` and send the
    same document again. A body may be JSON or YAML whatever its content type, and may be gzipped.
    A query parameter that a route does not take is ignored, and named in the reply's header `Judgecall-Warning`.
security: [{}, {token: []}]
paths:
  /v1/judge:
    post:
      operationId: judge
      summary: Rule on one position
      parameters:
        - name: choices
          in: query
          description: "`first` takes each open question's first option; `all` gives a verdict for each distinct outcome."
          schema: {enum: [first, all]}
        - {name: explain, in: query, description: Adds `explanations`., schema: &flag {type: boolean, default: false}}
      requestBody: &document {$ref: "#/components/requestBodies/Document"}
      responses:
        "200":
          description: The verdict, or a list of them for `choices=all`.
          content:
            application/json:
              schema:
                oneOf:
                  - &verdict {$ref: "#/components/schemas/Verdict"}
                  - {type: array, items: *verdict}
        "400": &bad {$ref: "#/components/responses/BadRequest"}
        "413": &large {$ref: "#/components/responses/OverALimit"}
        "503": &full {$ref: "#/components/responses/Full"}
        default: &other {$ref: "#/components/responses/Refused"}
  /v1/explain:
    post:
      operationId: explain
      summary: Say how an object came by its values, layer by layer, in the position reached
      parameters:
        - {name: object, in: query, required: true, description: An id or a unique name., schema: {type: string}}
        - name: check
          in: query
          description: "`false` explains it as the document gives it, before any state-based action or entry of `actions`."
          schema: {type: boolean, default: true}
      requestBody: *document
      responses:
        "200":
          description: Its printed values, each effect in the order applied, and the result.
          content: {application/json: {schema: {$ref: "#/components/schemas/Derivation"}}}
        "400": *bad
        "413": *large
        "503": *full
        default: *other
  /v1/plays:
    post:
      operationId: plays
      summary: List the legal actions of the player who has priority, once the document's own actions are taken
      requestBody: *document
      responses:
        "200":
          description: Entries for `actions`, passing first. There are none while a question is open, or once the game is over.
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/action"}}}}
        "400": *bad
        "413": *large
        "503": *full
        default: *other
  /v1/test:
    post:
      operationId: test
      summary: Compare a scenario's `expect` with the ruling
      requestBody: *document
      responses:
        "200":
          description: The comparison, whether or not it passed.
          content: {application/json: {schema: {$ref: "#/components/schemas/TestResult"}}}
        "400": *bad
        "413": *large
        "503": *full
        default: *other
  /v1/audit:
    post:
      operationId: audit
      summary: Judge another engine's `claim`
      requestBody:
        required: true
        content:
          application/json: {schema: &position {$ref: "#/components/schemas/Document"}}
          application/yaml: {schema: *position}
          application/x-ndjson: {schema: *position}
      responses:
        "200":
          description: One result; or, for JSON Lines or several records, a line for each, with an error in place of a bad one.
          content:
            application/json: {schema: &audit {$ref: "#/components/schemas/AuditResult"}}
            application/x-ndjson: {schema: {oneOf: [*audit, {$ref: "#/components/schemas/BadRecord"}]}}
        "400": *bad
        "413": *large
        "503": *full
        default: *other
  /v1/steps:
    post:
      operationId: steps
      summary: Rule on one position, and give the state after each pass and each action
      requestBody: *document
      responses:
        "200":
          description: The verdict in steps.
          content: {application/json: {schema: {$ref: "#/components/schemas/Steps"}}}
        "400": *bad
        "413": *large
        "503": *full
        default: *other
  /v1/convert:
    post:
      operationId: convert
      summary: Write one document in the format's plain spelling
      parameters:
        - {name: to, in: query, schema: {enum: [yaml, json], default: yaml}}
      requestBody: *document
      responses:
        "200":
          description: The same document. Its cards and references are not checked.
          content: {application/yaml: {schema: *position}, application/json: {schema: *position}}
        "400": *bad
        "413": *large
        "503": *full
        default: *other
  /v1/rules:
    get:
      operationId: rules
      summary: List the rules that the referee knows, highest salience first
      responses:
        "200":
          description: The catalogue.
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Rule"}}}}
        default: *other
  /v1/cards:
    get:
      operationId: cards
      summary: Complete a card's name
      parameters:
        - {name: q, in: query, description: "Any part of the name, or the starts of its words. Case and punctuation do not matter.", schema: &text {type: string}}
        - {name: printed, in: query, description: Gives each name with its printed values., schema: *flag}
      responses:
        "200":
          description: The best names, those that start so first, and the popular before the rest.
          content:
            application/json: {schema: {type: array, maxItems: 20, items: {oneOf: [*text, {$ref: "#/components/schemas/Match"}]}}}
        "503": *full
        default: *other
  /v1/rules/{number}:
    get:
      operationId: rule
      summary: Get a rule's title and its official text
      parameters:
        - {name: number, in: path, required: true, description: "Such as 704, 704.5 or 704.5g.", schema: *text}
      responses:
        "200":
          description: The text is null unless the service has a rulebook with that rule.
          content: {application/json: {schema: {$ref: "#/components/schemas/OfficialRule"}}}
        default: *other
  /v1/tokens:
    get:
      operationId: tokens
      summary: Find creature tokens that the loaded cards create
      parameters:
        - {name: q, in: query, description: Words such as `Soldier` or `2/2 black Zombie`., schema: *text}
      responses:
        "200":
          description: Their printed values, the commonest first.
          content:
            application/json: {schema: {type: array, maxItems: 20, items: {$ref: "#/components/schemas/card-definition"}}}
        "503": *full
        default: *other
  /v1/about:
    get:
      operationId: about
      summary: Say what the service was started with
      responses:
        "200":
          description: What it has.
          content: {application/json: {schema: {$ref: "#/components/schemas/About"}}}
        default: *other
  /v1/examples:
    get:
      operationId: examples
      summary: List the examples of the page's gallery
      responses:
        "200":
          description: Each example's name, title and rule numbers.
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Example"}}}}
        default: *other
  /v1/examples/{name}:
    get:
      operationId: example
      summary: Get one example
      parameters:
        - {name: name, in: path, required: true, description: A name from the list., schema: *text}
      responses:
        "200":
          description: The position, without an expectation.
          content: {application/yaml: {schema: *position}}
        default: *other
  /metrics:
    get:
      operationId: metrics
      summary: Metrics for Prometheus
      responses:
        "200": {description: Prometheus's text format., content: {text/plain: {schema: *text}}}
        default: *other
  /healthz:
    get:
      operationId: health
      summary: Check that the service takes requests
      security: []
      responses:
        "200":
          description: It does.
          content:
            application/json: {schema: {type: object, required: [status], properties: {status: {const: ok}}}}
        default: *other
  /openapi.json:
    get:
      operationId: description
      summary: This description
      security: []
      responses:
        "200": {description: OpenAPI 3.1., content: {application/json: {schema: {type: object}}}}
        default: *other
  /:
    get:
      operationId: page
      summary: The web page
      security: []
      responses:
        "200": {description: The page., content: {text/html: {schema: *text}}}
        default: *other
components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: Needed only if the service was started with one.}
  requestBodies:
    Document:
      required: true
      content: {application/json: {schema: *position}, application/yaml: {schema: *position}}
  responses:
    BadRequest:
      description: The document or a parameter is at fault.
      content: &problem {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    OverALimit:
      description: The request is over the limit on body size, objects, actions, search or time.
      content: *problem
    Full:
      description: The queue is full, or the service is stopping.
      headers: {Retry-After: {required: true, description: Seconds to wait., schema: &number {type: integer}}}
      content: *problem
    Refused:
      description: No token (401), another site or host name (403), no such route (404, 405), or too slow a body (408).
      content: *problem
  schemas:
    Verdict:
      type: object
      required: [version, title, rulesEdition, status, result, winners, events, state, refused, unread, assumed]
      properties:
        version: *number
        title: &title {type: [string, "null"]}
        rulesEdition: *text
        status: {enum: [settled, waiting, over]}
        result: {enum: [ongoing, win, draw]}
        winners: {type: array, items: *text}
        events: {type: array, items: {$ref: "#/components/schemas/Event"}}
        state: *position
        question:
          type: object
          required: [ask, about, player, options, text]
          properties:
            ask: *text
            about: *text
            player: *text
            rule: *text
            options: {type: array, items: {type: [string, boolean]}}
            text: *text
        refused:
          type: array
          items: {type: object, required: [action, rule, text], properties: {action: *number, rule: *text, text: *text}}
        unread: &unread {type: array, items: {$ref: "#/components/schemas/Unread"}}
        assumed: &assumed
          description: What the position does not state, and the outcome hangs on.
          type: array
          items: {type: object, required: [subject, rule, text], properties: {subject: *text, rule: *text, text: *text}}
        explanations:
          description: Only on request. What a player would expect and did not happen; `after` is the index of an event.
          type: array
          items:
            type: object
            required: [subject, rule, text, after]
            properties: {subject: *text, rule: *text, text: *text, after: &optional {type: [integer, "null"]}}
        choices:
          description: In a search, the answers that lead to this outcome after the document's own.
          type: array
          items: {$ref: "#/components/schemas/choice"}
    Event:
      type: object
      required: [type, rule, subject, text]
      properties: {type: *text, rule: *text, subject: *text, text: *text, pass: *number, category: *text, cause: *number}
    Unread:
      description: Rules text that was not understood and could have changed the verdict.
      type: object
      required: [object, card, text]
      properties: {object: *text, card: *text, text: *text}
    TestResult:
      type: object
      required: [passed, differences, verdict]
      properties:
        passed: {type: boolean}
        differences:
          type: array
          items:
            type: object
            required: [subject, key, expected, actual]
            properties: {subject: *text, key: *text, expected: {}, actual: {}}
        verdict: *verdict
    AuditResult:
      type: object
      required: [title, verdict, violations, unread, assumed]
      properties:
        title: *title
        verdict: {enum: [legal, illegal, unsure]}
        violations:
          type: array
          items:
            type: object
            required: [rule, subject, expected, claimed, text]
            properties: {rule: *text, subject: *text, key: *text, expected: {}, claimed: {}, text: *text}
        unread: *unread
        assumed: *assumed
        reason: {description: Why it is unsure., enum: [limit, unread, assumed]}
        nearest: *verdict
    BadRecord:
      type: object
      required: [error]
      properties:
        error:
          type: object
          required: [file, line, path, message]
          properties: {file: *text, line: *number, path: *text, message: *text, problems: {type: array}}
    Steps:
      type: object
      required: [document, steps, answers, notes, verdict]
      properties:
        document: *position
        named: *position
        cards: {type: object, additionalProperties: {$ref: "#/components/schemas/card-definition"}}
        pictures:
          description: For each card, the card data's address of its front, and of its back if that has its own.
          type: object
          additionalProperties: {type: array, items: *text}
        alike: {description: "How often the open question is asked from here on, if each takes its first answer.", type: integer}
        steps:
          description: The first is the position as given. Each other has the verdict's events from `from` up to `to`.
          type: array
          minItems: 1
          items:
            type: object
            required: [from, to, state]
            properties:
              from: *number
              to: *number
              action: *number
              state: *position
              abilities:
                description: By id, those of each permanent that has lost or gained any.
                type: object
                additionalProperties:
                  type: object
                  required: [printed, current]
                  properties: {printed: &texts {type: array, items: *text}, current: *texts}
        story:
          description: The ruling as it is told, with like events folded, and with what did not happen.
          type: array
          items:
            type: object
            required: [kind, rule, title, text, from, to]
            properties: {kind: *text, rule: *text, title: *text, text: *text, from: *optional, to: *optional,
              marks: {description: "The unread texts and assumptions that bear on it, counted from 1.", type: array, items: *number}}
        answers: {type: array, maxItems: 24, items: {$ref: "#/components/schemas/choice"}}
        notes: &faults {type: array, items: {$ref: "#/components/schemas/Fault"}}
        verdict: *verdict
    Derivation:
      type: object
      required: [object, zone, printed, steps, result, activated, unread, assumed]
      properties:
        object: *text
        zone: *text
        printed: &values {$ref: "#/components/schemas/Values"}
        steps:
          description: An effect that would have applied, and does not, has `applies` false.
          type: array
          items:
            type: object
            required: [layer, rule, source, ability, applies, text, why]
            properties: {layer: *text, rule: *text, source: *text, ability: *text, applies: {type: boolean}, text: *text, why: *text}
        result: *values
        activated: {description: Its activated abilities as an action numbers them., type: array, items: *text}
        unread: *unread
        assumed: *assumed
    Values:
      type: object
      required: [name, controller, type, colors, power, toughness, abilities]
      properties: {name: *text, controller: *text, type: *text, colors: *texts, power: *optional, toughness: *optional, abilities: *texts}
    Match:
      type: object
      required: [name, printed]
      properties: {name: *text, printed: {$ref: "#/components/schemas/card-definition"}}
    OfficialRule:
      type: object
      required: [rule, title, text]
      properties:
        rule: *text
        title: *text
        text: *title
        subrules: {type: array, items: {$ref: "#/components/schemas/OfficialRule"}}
    About:
      type: object
      required: [cards, pictures, rulebook]
      properties:
        rulebook: {description: Whether it has the official rules., type: boolean}
        cards: {description: How many real cards are loaded., type: integer}
        pictures: {description: The sites that the card data's pictures are on., type: array, items: *text}
    Rule:
      type: object
      required: [rule, name, game, category, salience]
      properties: {rule: *text, name: *text, game: *text, category: *text, salience: *number}
    Example:
      type: object
      required: [name, title, source]
      properties: {name: *text, title: *text, source: *text}
    Fault:
      type: object
      required: [line, path, message]
      properties: {line: *number, path: *text, message: *text}
    Problem:
      description: RFC 9457. For a document, `line` and `path` place the first fault, and `problems` lists all of them.
      type: object
      required: [type, title, status, detail]
      properties: {type: *text, title: *text, status: *number, detail: *text, line: *number, path: *text, problems: *faults}
