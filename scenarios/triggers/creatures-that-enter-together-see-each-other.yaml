title: Creatures that enter together see each other
note: Each newcomer's ability is checked against all of them (603.6a).
source: CR 603.6a
tags: [triggers]
cards:
  General Recall:
    type: Sorcery
    cost: "{4}{W}{W}"
    text: Return all creature cards from your graveyard to the battlefield.
  Gate Greeter:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: Whenever another creature you control enters, you gain 1 life.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: mass, card: General Recall}
    graveyard:
      - {id: first, card: Gate Greeter}
      - {id: second, card: Gate Greeter}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
actions:
  - cast: {player: Ann, object: mass}
  - resolve: all
expect:
  status: settled
  refused: []
  players: {Ann: {life: 24}}
