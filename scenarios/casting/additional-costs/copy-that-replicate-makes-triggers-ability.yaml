title: The copy that replicate makes triggers an ability
note: The spell is copied, and not cast (707.10).
source: CR 707.10
tags: [casting, additional-costs]
cards:
  Many Sips: {type: Sorcery, cost: "{W}", text: "Replicate {1}\nYou gain 2 life."}
  Idle Copyist: {type: Creature — Wizard, cost: "{U}", power: 1, toughness: 1, text: "Whenever you copy a spell, you gain 5 life."}
players:
  - name: Ann
    hand:
      - {id: repl, card: Many Sips}
    battlefield:
      - {id: copyist, card: Idle Copyist}
  - name: Bob
actions:
  - cast: {player: Ann, object: repl, with: [replicate]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 29}
  unread: []
