title: A suspected creature has menace and cannot block
source: CR 701.60c
tags: [layers]
cards:
  Loose Talk: {type: Sorcery, cost: '{R}', text: Suspect target creature.}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Dale Hare: {type: Creature — Rabbit, cost: '{G}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield: [{id: hare, card: Dale Hare}]
    hand: [{id: talk, card: Loose Talk}]
  - name: Bob
    battlefield: [{id: ox, card: Crag Ox}]
actions:
  - {cast: {player: Ann, object: talk, targets: [ox]}}
  - {resolve: all}
  - {attack: {hare: Bob}}
  - {block: {ox: hare}}
expect:
  question: null
  unread: []
  refused: [4]
  objects: {ox: {keywords: [menace]}}
