title: Later words find the card that entered from the top of a library
source: CR 400.7j, 701.40a, 701.58a
tags: [rulings]
cards:
  Moor Ox: {type: Creature — Ox, power: 3, toughness: 3}
  Mist Cape:
    type: Artifact — Equipment
    cost: "{2}"
    text: |-
      When this Equipment enters, cloak the top card of your library, then attach this Equipment to it.
      Equipped creature gets +1/+0.
  Dim Calling: {type: Sorcery, cost: "{G}", text: "Manifest the top card of your library, then put two +1/+1 counters on it."}
  Brief Calling:
    type: Sorcery
    cost: "{R}"
    text: Put the top card of your library onto the battlefield. Put a +1/+1 counter on it. Sacrifice it at the beginning of the next end step.
players:
  - name: Ann
    hand: [Mist Cape, Dim Calling, Brief Calling]
    library: [{id: ox, card: Moor Ox, count: 3}]
  - name: Bob
actions:
  - cast: {player: Ann, object: Mist Cape}
  - resolve: all
  - cast: {player: Ann, object: Dim Calling}
  - resolve: all
  - cast: {player: Ann, object: Brief Calling}
  - resolve: all
  - advance: end
  - resolve: all
expect:
  refused: []
  unread: []
  objects:
    ox-1: {power: 3, toughness: 2}
    ox-2: {power: 4, toughness: 4}
    ox-3: {zone: graveyard}
