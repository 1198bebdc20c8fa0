title: Nobody wins a tied clash
note: Both reveal mana value 3.
source: CR 701.30d
tags: [looking]
cards:
  Test of Nerve: {type: Sorcery, cost: '{1}', text: 'Clash with an opponent. If you win, you gain 3 life.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    library:
      - {id: elk, card: Dale Elk}
    hand:
      - {id: it, card: Test of Nerve}
  - name: Bob
    library:
      - {id: elk2, card: Dale Elk}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  players:
    Ann: {life: 20}
  unread: []
  question: null
