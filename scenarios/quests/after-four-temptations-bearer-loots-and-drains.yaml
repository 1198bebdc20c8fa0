title: After four temptations the bearer loots and drains
note: The Elk deals 3 damage, and Bob loses 3 life more.
source: CR 701.54c
tags: [quests]
cards:
  Call of Gold: {type: Sorcery, cost: '{1}', text: The Ring tempts you. The Ring tempts you. The Ring tempts you. The Ring
      tempts you.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: elk, card: Dale Elk}
    hand:
      - {id: it, card: Call of Gold}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
  - attack: {elk: Bob}
  - {resolve: all}
  - {pass: Ann}
  - {pass: Bob}
  - {pass: Ann}
  - {pass: Bob}
  - {resolve: all}
expect:
  players:
    Ann: {graveyard: 2}
    Bob: {life: 14}
  unread: []
  question: null
