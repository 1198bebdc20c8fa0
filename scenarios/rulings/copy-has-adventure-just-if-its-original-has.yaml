title: A copy has an Adventure just if its original has
note: The mimic and the token gain one, and the squire who becomes an ox loses it. So three creatures count.
source: CR 715.2b
tags: [rulings]
cards:
  Moor Ox: {type: Creature — Ox, power: 3, toughness: 3}
  Pond Mimic: {type: Creature — Shapeshifter, power: 1, toughness: 1}
  Reed Squire:
    type: Creature — Knight
    cost: "{1}{W}"
    power: 2
    toughness: 2
    back: {name: Set Out, type: Sorcery — Adventure, cost: "{W}", text: Draw a card.}
  Tall Tale:
    type: Sorcery
    cost: "{U}"
    text: Create a token that's a copy of target creature. You gain 1 life for each creature you control that has an Adventure.
players:
  - name: Ann
    hand: [Tall Tale]
    battlefield:
      - {id: squire, card: Reed Squire}
      - {id: mimic, card: Pond Mimic, copyOf: Reed Squire}
      - {id: changed, card: Reed Squire, copyOf: Moor Ox}
  - {name: Bob, battlefield: [Moor Ox]}
actions:
  - cast: {player: Ann, object: Tall Tale, targets: [mimic]}
  - resolve: all
expect:
  unread: []
  players: {Ann: {life: 23}}
