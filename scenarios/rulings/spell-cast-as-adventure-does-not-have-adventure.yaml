title: A spell that is cast as an Adventure does not have an Adventure
note: Only the creature spell, cast afterwards from exile, sets off the inn.
source: CR 715.2a, 715.3b
tags: [rulings]
cards:
  Wayside Inn: {type: Enchantment, text: "Whenever you cast a spell that has an Adventure, you gain 1 life."}
  Reed Squire:
    type: Creature — Knight
    cost: "{1}{W}"
    power: 2
    toughness: 2
    back: {name: Set Out, type: Sorcery — Adventure, cost: "{W}", text: Draw a card.}
players:
  - {name: Ann, hand: [Reed Squire], battlefield: [Wayside Inn]}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: Reed Squire, face: Set Out}
  - resolve: all
  - cast: {player: Ann, object: Reed Squire}
  - resolve: all
expect:
  refused: []
  unread: []
  players: {Ann: {life: 21, hand: 1, battlefield: 2}}
