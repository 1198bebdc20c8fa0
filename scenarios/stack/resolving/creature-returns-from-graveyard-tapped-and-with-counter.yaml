title: A creature returns from the graveyard tapped and with a counter
note: It enters as the effect says (110.5b, 122.6).
source: CR 110.5b, 122.6
tags: [stack, resolving]
cards:
  Groggy Revival:
    type: Sorcery
    cost: "{3}{B}"
    text: Return target creature card from your graveyard to the battlefield tapped with a +1/+1 counter on it.
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    hand:
      - {id: raise, card: Groggy Revival}
    graveyard:
      - {id: ox, card: Furrow Ox}
  - name: Bob
actions:
  - cast: {player: Ann, object: raise, targets: [ox]}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {ox: {zone: battlefield, tapped: true, counters: {"+1/+1": 1}}}
