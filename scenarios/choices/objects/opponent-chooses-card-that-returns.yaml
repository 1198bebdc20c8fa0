title: An opponent chooses the card that returns
note: Bob picks the Newt.
source: CR 608.2d
tags: [objects]
cards:
  Grudging Gift: {type: Sorcery, cost: '{1}', text: Return a nonland card of an opponent's choice from your graveyard to your
      hand.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    graveyard:
      - {id: elk, card: Dale Elk}
      - {id: newt, card: Pond Newt}
      - {id: forest, card: Forest}
    hand:
      - {id: it, card: Grudging Gift}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    about: Bob
    pick: [newt]
expect:
  objects:
    newt: {zone: hand}
    elk: {zone: graveyard}
  unread: []
  question: null
