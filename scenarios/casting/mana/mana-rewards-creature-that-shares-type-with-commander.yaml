title: Mana rewards a creature that shares a type with the commander
note: Both are Humans (106.6).
source: CR 106.6
tags: [casting, mana]
options: {mana: tracked}
variants: [commander]
cards:
  Kin Path: {type: Land, text: "{T}: Add {W}. When that mana is spent to cast a creature spell that shares a creature type with your commander, you gain 1 life."}
  Gate Guard: {type: Creature — Human, cost: "{W}", power: 1, toughness: 1}
  Duke Orrin: {type: Legendary Creature — Human, cost: "{1}{W}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: path, card: Kin Path}
    hand:
      - {id: man, card: Gate Guard}
    command:
      - {id: duke, card: Duke Orrin, commander: true}
  - name: Bob
actions:
  - activate: {player: Ann, object: path}
  - cast: {player: Ann, object: man}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 41}
  unread: []
