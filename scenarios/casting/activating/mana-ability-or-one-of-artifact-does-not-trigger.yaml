title: A mana ability, or one of an artifact, does not trigger
note: Neither fits the text (605.1a).
source: CR 605.1a
tags: [casting, activating, near-miss]
cards:
  Keen Watcher: {type: Creature — Wizard, cost: "{U}", power: 1, toughness: 1, text: "Whenever you activate an ability of a creature that isn't a mana ability, you gain 2 life."}
  Tea Monk: {type: Creature — Monk, cost: "{W}", power: 1, toughness: 1, text: "{2}: You gain 1 life."}
  Moss Druid: {type: Creature — Elf, cost: "{G}", power: 1, toughness: 1, text: "{T}: Add {G}."}
  Twofold Dial: {type: Artifact, cost: "{2}", text: "{T}: Choose one —\n• You gain 1 life.\n• Target player loses 1 life."}
players:
  - name: Ann
    battlefield:
      - {id: echo, card: Keen Watcher}
      - {id: monk, card: Tea Monk}
      - {id: elf, card: Moss Druid}
      - {id: dial, card: Twofold Dial}
  - name: Bob
actions:
  - activate: {player: Ann, object: elf}
  - activate: {player: Ann, object: dial, modes: [1]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 21}
  unread: []
