# What a model is told of the tools. Each example is shown to it, and the tests run each.
instructions: >-
  Judgecall is a referee for Magic: The Gathering. To answer a rules question, write the situation as a document and call
  judge; do not rule from memory. Then cite the rule numbers that it gives. If the ruling lists text that was not
  understood, say that it may be off; if it lists an assumption, state it or add the missing key. An error says how to
  mend the call. Nothing is kept between calls.
tools:
  judge:
    title: Rule on a situation
    description: >-
      Rules on a Magic: The Gathering position and the actions taken from it. Tells what happens, in order and with rule
      numbers; what did not happen and why; which actions are illegal; and the position reached. State-based actions are
      checked and triggers stacked by themselves, but nothing resolves until you add the action `resolve: all`. If a
      player must choose, the ruling stops and shows the line to add under `choices`.
    required: [document]
    properties:
      document:
        type: string
        description: |-
          One document, as YAML or JSON text. State only what matters; what is left out is not there.
          players: two or more, in turn order. Each has name, and may have life, counters ({poison: 3}), and the lists battlefield, hand, graveyard, exile, command and library (from the top).
          An object in a list is a card's name, "3 Forest", or a mapping with card and any of: id, tapped, token, commander, summoningSick, damage, counters ({"+1/+1": 2}), attachedTo, attacking, blocking, timestamp, copyOf. In place of card it can have name, type, power, toughness and text.
          Quote a name or text with a comma or colon, and a mana cost. Refer to an object by its id, or by its name if no other has it.
          cards: your own definitions by name: {type, cost, power, toughness, loyalty, text}. Real cards need none if find_card finds them.
          turn: {active, step}; by default the first player's main1. Steps: upkeep, draw, main1, begin-combat, declare-attackers, declare-blockers, combat-damage, end-of-combat, main2, end, cleanup.
          variants: [commander] for a Commander game.
          actions: a list, each with one key. A spell must be in its caster's hand; mana is taken as paid. Only who has priority can act: the active player at first, so write `pass` before another player casts or responds.
          - cast: {player, object, targets: [...], x, modes: [1], with: [kicker], face}
          - activate: {player, object, ability: 1, targets: [...]}
          - playLand: {player, object}
          - pass: Ann
          - resolve: top, or resolve: all
          - attack: {attacker: Bob}
          - block: {blocker: attacker}
          - advance: end-of-combat (any step; this deals combat damage on the way)
          To make something just happen: damage: {to, amount, source}; destroy: ref; sacrifice: ref; move: {object, to: exile}; life: {player, change}; draw: {player, count}; counters: {to, kind, change}.
          choices: answers to questions, each {ask, about, pick}.
      choices:
        type: string
        enum: [first]
        description: Give `first` to take the first option of each question that the document does not answer.
    example:
      document: |
        cards:
          Moss Warden: {type: Creature — Elf, power: 2, toughness: 2, text: Other Elves you control get +1/+1.}
          Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 2 damage to any target.}
        players:
          - name: Ann
            battlefield:
              - Moss Warden
              - {name: Moss Runner, type: Creature — Elf, power: 1, toughness: 1, damage: 1}
          - name: Bob
            hand: [Reed Spark]
        actions:
          - pass: Ann
          - cast: {player: Bob, object: Reed Spark, targets: [Moss Warden]}
          - resolve: all
  explain:
    title: Explain an object's values
    description: >-
      Shows how one object came by its type, colors, abilities, power and toughness, layer by layer (rule 613), once the
      document's actions are taken: each effect, and why it applies in that order or does not apply.
    required: [document, object]
    properties:
      document: {type: string, description: "One document, as for the tool judge."}
      object: {type: string, description: "The object's id, or a name that only it has."}
    example:
      document: |
        players:
          - name: Ann
            battlefield:
              - {id: cub, name: Hedge Cub, type: Creature — Bear, power: 2, toughness: 2, counters: {"+1/+1": 1}}
              - {name: War Banner, type: Enchantment, text: Creatures you control get +1/+0.}
          - name: Bob
      object: cub
  audit:
    title: Check a claimed outcome
    description: >-
      Checks a claim about what happens, such as your own answer or an engine's. It is legal if some legal choices lead
      to it, illegal with the rule that it breaks, or unsure if text that was not understood could explain it.
    required: [document]
    properties:
      document:
        type: string
        description: >-
          One document, as for the tool judge, with the key `claim`. Only what that states is compared: result (ongoing,
          win or draw), winners, stack (sources, from the top), players ({Ann: {life: 17, hand: 2}}) and objects
          ({ref: {zone: graveyard, power: 3, toughness: 3, tapped: true, controller: Bob}}). The zone `gone` is for what
          has ceased to exist.
    example:
      document: |
        players:
          - name: Ann
            battlefield:
              - {id: wall, name: Oak Wall, type: Creature — Wall, power: 0, toughness: 1, text: Indestructible, counters: {"-1/-1": 1}}
          - name: Bob
        claim:
          objects: {wall: {zone: battlefield}}
  plays:
    title: List the legal plays
    description: >-
      Lists what the player with priority can legally do once the document's actions are taken. Each can be added to
      `actions` as it is. Mana is taken as paid, unless the document has `options: {mana: tracked}`.
    required: [document]
    properties:
      document: {type: string, description: "One document, as for the tool judge."}
    example:
      document: |
        players:
          - {name: Ann, hand: [Forest]}
          - {name: Bob}
  find_card:
    title: Find a card
    description: >-
      Gives a card's exact name, printed values and rules text, and any of that text that the referee does not
      understand. For part of a name, or a misspelled one, it lists the names that come close.
    required: [name]
    properties:
      name: {type: string, description: "A card's name, or part of one."}
    example: {name: Treasure}
  show_rule:
    title: Show a rule
    description: Gives a rule of the Comprehensive Rules by its number, with the rules directly under it.
    required: [rule]
    properties:
      rule: {type: string, description: "A number such as 704, 704.5 or 704.5g."}
    example: {rule: 704.5g}
