title: An unknown card that was manifested goes to the graveyard
note: >-
  It is still a card, and keeps its id. The verdict says that it does not know which card.
source: CR 701.40a, 708.9
tags: [stored-state]
cards:
  Veil the Top: {type: Sorcery, cost: '{1}{W}', text: Manifest the top card of your library.}
  Bitter Harvest:
    type: Sorcery
    cost: '{3}{B}{B}'
    text: Destroy all creatures. You gain 2 life for each creature destroyed this way.
players:
  - name: Ann
    hand: [{id: shroud, card: Veil the Top}, {id: purge, card: Bitter Harvest}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: shroud}}
  - {resolve: all}
  - {cast: {player: Ann, object: purge}}
  - {resolve: all}
  - {advance: end}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {graveyard: 3, library: 39, life: 22}}
  assumed: [card-4]
