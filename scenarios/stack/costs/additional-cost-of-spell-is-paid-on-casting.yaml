title: An additional cost of a spell is paid on casting
note: The card is discarded as the spell is cast (601.2h), and stays so when it is countered.
source: CR 601.2h
tags: [stack, costs]
cards:
  Hasty Trade:
    type: Sorcery
    cost: "{1}{R}"
    text: |-
      As an additional cost to cast this spell, discard a card.
      Draw two cards.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Flat Refusal: {type: Instant, cost: "{U}{U}", text: Counter target spell.}
players:
  - name: Ann
    hand:
      - {id: rummage, card: Hasty Trade}
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox}
  - name: Bob
    hand:
      - {id: deny, card: Flat Refusal}
actions:
  - cast: {player: Ann, object: rummage}
  - pass: Ann
  - cast: {player: Bob, object: deny, targets: [rummage]}
  - resolve: all
choices:
  - {ask: discard, about: Ann, pick: [ox]}
expect:
  status: settled
  refused: []
  players: {Ann: {hand: 1}}
  objects: {ox: {zone: graveyard}, rummage: {zone: graveyard}}
