title: A card that was given foretell keeps its cost in exile
note: It is cast for two less (702.143d).
source: CR 702.143d
tags: [casting, permissions]
options: {mana: tracked}
cards:
  Dream Eater: {type: Creature — Demon, cost: "{1}{B}", power: 0, toughness: 3, text: "Each nonland card in your hand without foretell has foretell. Its foretell cost is equal to its mana cost reduced by {2}.\nWhenever you foretell a card, you gain 1 life."}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: dream, card: Dream Eater}
      - {id: forest, card: Forest}
      - {id: forest2, card: Forest}
    hand:
      - {id: ox, card: Hill Ox}
    mana: {G: 2}
  - name: Bob
actions:
  - special: {player: Ann, object: ox, do: foretell}
  - resolve: all
  - advance: {turn: 3, step: main1}
  - activate: {player: Ann, object: forest}
  - activate: {player: Ann, object: forest2}
  - cast: {player: Ann, object: ox, with: [foretell]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    ox: {zone: battlefield}
  players:
    Ann: {life: 21}
  unread: []
