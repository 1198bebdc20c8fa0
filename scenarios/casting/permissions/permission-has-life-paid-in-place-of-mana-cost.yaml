title: A permission has life paid in place of the mana cost
note: That is an alternative cost (118.9).
source: CR 118.9
tags: [casting, permissions]
cards:
  Blood Lens: {type: Artifact, cost: "{3}{B}{B}{B}", text: "You may play lands and cast spells from the top of your library. If you cast a spell this way, pay life equal to its mana value rather than pay its mana cost."}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: citadel, card: Blood Lens}
    library:
      - {id: ox, card: Hill Ox}
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: ox}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    ox: {zone: battlefield}
  players:
    Ann: {life: 16}
  unread: []
