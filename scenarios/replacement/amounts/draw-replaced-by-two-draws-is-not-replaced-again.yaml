title: A draw replaced by two draws is not replaced again
note: The effect gets one chance at each original draw (614.5, 121.2).
source: CR 614.5, 121.2
tags: [replacement, amounts]
cards:
  Double Entry: {type: Enchantment, cost: "{4}{U}", text: "If you would draw a card, draw two cards instead."}
players:
  - name: Ann
    battlefield:
      - {id: archive, card: Double Entry}
  - name: Bob
actions:
  - draw: {player: Ann, count: 2}
expect:
  status: settled
  players: {Ann: {hand: 4, library: 36}}
