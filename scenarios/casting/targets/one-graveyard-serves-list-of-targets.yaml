title: One graveyard serves a list of targets
note: Both cards come from the graveyard that is named last.
source: CR 115.1
tags: [targets]
cards:
  Gather Up: {type: Sorcery, cost: '{1}', text: Return up to one target creature card and up to one target land card from
      your graveyard to your hand.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    graveyard:
      - {id: elk, card: Dale Elk}
      - {id: forest, card: Forest}
    hand:
      - {id: it, card: Gather Up}
  - {name: Bob}
actions:
  - cast:
      player: Ann
      object: it
      targets: [elk, forest]
  - {resolve: all}
expect:
  objects:
    elk: {zone: hand}
    forest: {zone: hand}
  unread: []
  question: null
