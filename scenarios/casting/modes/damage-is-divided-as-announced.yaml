title: Damage is divided as announced
note: The division is made as the spell is cast (601.2d).
source: CR 601.2d
tags: [casting, modes]
cards:
  Forked Arc: {type: Sorcery, cost: "{1}{R}", text: "Forked Arc deals 3 damage divided as you choose among one, two, or three targets."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: arc, card: Forked Arc}
  - name: Bob
    battlefield:
      - {id: bear, card: Moss Bear}
actions:
  - cast: {player: Ann, object: arc, targets: [bear, Bob], divide: [2, 1]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: graveyard}
  players:
    Bob: {life: 19}
  unread: []
