title: A resolved spell is exiled by a graveyard replacement
note: Its move to the graveyard is the last step of resolving (608.2n) and is replaced (614.1a).
source: CR 608.2n, 614.1a
tags: [replacement, zones]
cards:
  Cool Salve: {type: Instant, cost: "{W}", text: You gain 3 life.}
  Hungry Horizon:
    type: Enchantment
    cost: "{1}{W}"
    text: If a card or token would be put into a graveyard from anywhere, exile it instead.
players:
  - name: Ann
    hand:
      - {id: salve, card: Cool Salve}
  - name: Bob
    battlefield:
      - {id: void, card: Hungry Horizon}
actions:
  - cast: {player: Ann, object: salve}
  - resolve: top
expect:
  status: settled
  refused: []
  players: {Ann: {life: 23}}
  objects: {salve: {zone: exile}}
