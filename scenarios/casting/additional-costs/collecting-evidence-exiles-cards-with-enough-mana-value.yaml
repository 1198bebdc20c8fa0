title: Collecting evidence exiles cards with enough mana value
note: Four and two make at least five (701.59a).
source: CR 701.59a
tags: [casting, additional-costs]
cards:
  Cold Case: {type: Sorcery, cost: "{U}", text: "As an additional cost to cast this spell, you may collect evidence 5.\nYou gain 2 life. If evidence was collected, draw a card."}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: evid, card: Cold Case}
    graveyard:
      - {id: ox, card: Hill Ox}
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: evid, with: [additional]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    ox: {zone: exile}
    bear: {zone: exile}
  players:
    Ann: {hand: 1}
  unread: []
