title: Digging into unknown cards is reported
note: Where it would stop is not known.
source: CR 701.20a
tags: [looking]
cards:
  Dig for Fire: {type: Sorcery, cost: '{1}', text: Reveal cards from the top of your library until you reveal an instant card.
      Put that card into your hand and the rest into your graveyard.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    library:
      - {id: elk, card: Dale Elk}
      - {unknown: 5}
    hand:
      - {id: it, card: Dig for Fire}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  unread: [it]
  question: null
