title: What was exiled this way is remembered past other instructions
note: A land and a creature card are exiled, and each test finds its own.
source: CR 608.2c
tags: [this-way]
cards:
  Sift the Ashes: {type: Sorcery, cost: '{1}', text: 'Exile the top two cards of your library. If you exiled a land card this
      way, you gain 1 life. If you exiled a nonland card this way, you may draw a card. You gain 10 life for each card exiled
      this way.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    library:
      - {id: forest, card: Forest}
      - {id: elk, card: Dale Elk}
      - {id: island, card: Island}
    hand:
      - {id: it, card: Sift the Ashes}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: may, pick: true}
expect:
  players:
    Ann: {life: 41}
  objects:
    island: {zone: hand}
  unread: []
  question: null
